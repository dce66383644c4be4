use crate::r6_ballot3::prelude::FhirCode;

/// Link Relation Types defined at `https://www.iana.org/assignments/link-relations/link-relations.xhtml#link-relations-1`.
///
/// The value set `http://hl7.org/fhir/ValueSet/iana-link-relations`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/iana-link-relations",
    system = "http://hl7.org/fhir/CodeSystem/iana-link-relations",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum LinkRelationTypes {
    /// Refers to a resource that is the subject of the link's context.
    About,
    /// Asserts that the link target provides an access control description for the link context.
    Acl,
    /// Refers to a substitute for this context.
    Alternate,
    /// Used to reference alternative content that uses the AMP profile of the HTML format.
    Amphtml,
    /// Refers to an appendix.
    Appendix,
    /// Refers to an icon for the context.
    AppleTouchIcon,
    /// Refers to a launch screen for the context.
    AppleTouchStartupImage,
    /// Refers to a collection of records, documents, or other.
    Archives,
    /// Refers to the context's author.
    Author,
    /// Identifies the entity that blocks access to a resource.
    BlockedBy,
    /// Gives a permanent link to use for bookmarking purposes.
    Bookmark,
    /// Designates the preferred version of a resource (the IRI and its contents).
    Canonical,
    /// Refers to a chapter in a collection of resources.
    Chapter,
    /// Indicates that the link target is preferred over the link context for the purpose of
    /// permanent citation.
    CiteAs,
    /// The target IRI points to a resource which represents the collection resource for the context
    /// IRI.
    Collection,
    /// Refers to a table of contents.
    Contents,
    /// The document linked to was later converted to the.
    #[fhir(rename = "convertedFrom")]
    ConvertedFrom,
    /// Refers to a copyright statement that applies to the.
    Copyright,
    /// The target IRI points to a resource where a submission form can be obtained.
    CreateForm,
    /// Refers to a resource containing the most recent.
    Current,
    /// Refers to a resource providing information about the.
    Describedby,
    /// The relationship A 'describes' B asserts that.
    Describes,
    /// Refers to a list of patent disclosures made with respect to.
    Disclosure,
    /// Used to indicate an origin that will be used to fetch required.
    DnsPrefetch,
    /// Refers to a resource whose available representations.
    Duplicate,
    /// Refers to a resource that can be used to edit the.
    Edit,
    /// The target IRI points to a resource where a submission form for.
    EditForm,
    /// Refers to a resource that can be used to edit media.
    EditMedia,
    /// Identifies a related resource that is potentially.
    Enclosure,
    /// Refers to a resource that is not part of the same site as the current context.
    External,
    /// An IRI that refers to the furthest preceding resource.
    First,
    /// Refers to a glossary of terms.
    Glossary,
    /// Refers to context-sensitive help.
    Help,
    /// Refers to a resource hosted by the server indicated by.
    Hosts,
    /// Refers to a hub that enables registration for.
    Hub,
    /// Refers to an icon representing the link's context.
    Icon,
    /// Refers to an index.
    Index,
    /// refers to a resource associated with a time interval that ends before the beginning of the
    /// time interval associated with the context resource.
    #[fhir(rename = "intervalAfter")]
    IntervalAfter,
    /// refers to a resource associated with a time interval that begins after the end of the time
    /// interval associated with the context resource.
    #[fhir(rename = "intervalBefore")]
    IntervalBefore,
    /// refers to a resource associated with a time interval that begins after the beginning of the
    /// time interval associated with the context resource, and ends before the end of the time
    /// interval associated with the context resource.
    #[fhir(rename = "intervalContains")]
    IntervalContains,
    /// refers to a resource associated with a time interval that begins after the end of the time
    /// interval associated with the context resource, or ends before the beginning of the time
    /// interval associated with the context resource.
    #[fhir(rename = "intervalDisjoint")]
    IntervalDisjoint,
    /// refers to a resource associated with a time interval that begins before the beginning of the
    /// time interval associated with the context resource, and ends after the end of the time
    /// interval associated with the context resource.
    #[fhir(rename = "intervalDuring")]
    IntervalDuring,
    /// refers to a resource associated with a time interval whose beginning coincides with the
    /// beginning of the time interval associated with the context resource, and whose end coincides
    /// with the end of the time interval associated with the context resource.
    #[fhir(rename = "intervalEquals")]
    IntervalEquals,
    /// refers to a resource associated with a time interval that begins after the beginning of the
    /// time interval associated with the context resource, and whose end coincides with the end of
    /// the time interval associated with the context resource.
    #[fhir(rename = "intervalFinishedBy")]
    IntervalFinishedBy,
    /// refers to a resource associated with a time interval that begins before the beginning of the
    /// time interval associated with the context resource, and whose end coincides with the end of
    /// the time interval associated with the context resource.
    #[fhir(rename = "intervalFinishes")]
    IntervalFinishes,
    /// refers to a resource associated with a time interval that begins before or is coincident
    /// with the beginning of the time interval associated with the context resource, and ends after
    /// or is coincident with the end of the time interval associated with the context resource.
    #[fhir(rename = "intervalIn")]
    IntervalIn,
    /// refers to a resource associated with a time interval whose beginning coincides with the end
    /// of the time interval associated with the context resource.
    #[fhir(rename = "intervalMeets")]
    IntervalMeets,
    /// refers to a resource associated with a time interval whose end coincides with the beginning
    /// of the time interval associated with the context resource.
    #[fhir(rename = "intervalMetBy")]
    IntervalMetBy,
    /// refers to a resource associated with a time interval that begins before the beginning of the
    /// time interval associated with the context resource, and ends after the beginning of the time
    /// interval associated with the context resource.
    #[fhir(rename = "intervalOverlappedBy")]
    IntervalOverlappedBy,
    /// refers to a resource associated with a time interval that begins before the end of the time
    /// interval associated with the context resource, and ends after the end of the time interval
    /// associated with the context resource.
    #[fhir(rename = "intervalOverlaps")]
    IntervalOverlaps,
    /// refers to a resource associated with a time interval whose beginning coincides with the
    /// beginning of the time interval associated with the context resource, and ends before the end
    /// of the time interval associated with the context resource.
    #[fhir(rename = "intervalStartedBy")]
    IntervalStartedBy,
    /// refers to a resource associated with a time interval whose beginning coincides with the
    /// beginning of the time interval associated with the context resource, and ends after the end
    /// of the time interval associated with the context resource.
    #[fhir(rename = "intervalStarts")]
    IntervalStarts,
    /// The target IRI points to a resource that is a member of the collection represented by the
    /// context IRI.
    Item,
    /// An IRI that refers to the furthest following resource.
    Last,
    /// Points to a resource containing the latest (e.g.,.
    LatestVersion,
    /// Refers to a license associated with this context.
    License,
    /// The link target of a link with the "linkset" relation.
    Linkset,
    /// Refers to further information about the link's context,.
    Lrdd,
    /// Links to a manifest file for the context.
    Manifest,
    /// Refers to a mask that can be applied to the icon for the context.
    MaskIcon,
    /// Refers to a feed of personalised media recommendations relevant to the link context.
    MediaFeed,
    /// The Target IRI points to a Memento, a fixed resource that will not change state anymore.
    Memento,
    /// Links to the context's Micropub endpoint.
    Micropub,
    /// Refers to a module that the user agent is to preemptively fetch and store for use in the
    /// current context.
    Modulepreload,
    /// Refers to a resource that can be used to monitor changes in an HTTP resource.
    Monitor,
    /// Refers to a resource that can be used to monitor changes in a specified group of HTTP
    /// resources.
    MonitorGroup,
    /// Indicates that the link's context is a part of a series, and.
    Next,
    /// Refers to the immediately following archive resource.
    NextArchive,
    /// Indicates that the context’s original author or publisher does not endorse the link target.
    Nofollow,
    /// Indicates that any newly created top-level browsing context which results from following the
    /// link will not be an auxiliary browsing context.
    Noopener,
    /// Indicates that no referrer information is to be leaked when following the link.
    Noreferrer,
    /// Indicates that any newly created top-level browsing context which results from following the
    /// link will be an auxiliary browsing context.
    Opener,
    /// Refers to an OpenID Authentication server on which the context relies for an assertion that
    /// the end user controls an Identifier.
    #[fhir(rename = "openid2.local_id")]
    Openid2LocalId,
    /// Refers to a resource which accepts OpenID Authentication protocol messages for the context.
    #[fhir(rename = "openid2.provider")]
    Openid2Provider,
    /// The Target IRI points to an Original Resource.
    Original,
    /// Refers to a P3P privacy policy for the context.
    #[fhir(rename = "P3Pv1")]
    P3Pv1,
    /// Indicates a resource where payment is accepted.
    Payment,
    /// Gives the address of the pingback resource for the link context.
    Pingback,
    /// Used to indicate an origin that will be used to fetch required.
    Preconnect,
    /// Points to a resource containing the predecessor.
    PredecessorVersion,
    /// The prefetch link relation type is used to identify a resource.
    Prefetch,
    /// Refers to a resource that should be loaded early in the.
    Preload,
    /// Used to identify a resource that might be required by the next.
    Prerender,
    /// Indicates that the link's context is a part of a series, and.
    Prev,
    /// Refers to a resource that provides a preview of the link's context.
    Preview,
    /// Refers to the previous resource in an ordered series.
    Previous,
    /// Refers to the immediately preceding archive resource.
    PrevArchive,
    /// Refers to a privacy policy associated with the link's context.
    PrivacyPolicy,
    /// Identifying that a resource representation conforms.
    Profile,
    /// Links to a publication manifest.
    Publication,
    /// Identifies a related resource.
    Related,
    /// Identifies the root of RESTCONF API as configured on this HTTP server.
    Restconf,
    /// Identifies a resource that is a reply to the context.
    Replies,
    /// The resource identified by the link target provides an input value to an.
    Ruleinput,
    /// Refers to a resource that can be used to search through.
    Search,
    /// Refers to a section in a collection of resources.
    Section,
    /// Conveys an identifier for the link's context.
    #[fhir(rename = "self")]
    Self_,
    /// Indicates a URI that can be used to retrieve a.
    Service,
    /// Identifies service description for the context that.
    ServiceDesc,
    /// Identifies service documentation for the context that.
    ServiceDoc,
    /// Identifies general metadata for the context that is.
    ServiceMeta,
    /// Refers to a resource that is within a context that is.
    Sponsored,
    /// Refers to the first resource in a collection of.
    Start,
    /// Identifies a resource that represents the context's.
    Status,
    /// Refers to a stylesheet.
    Stylesheet,
    /// Refers to a resource serving as a subsection in a.
    Subsection,
    /// Points to a resource containing the successor version.
    SuccessorVersion,
    /// Identifies a resource that provides information about.
    Sunset,
    /// Gives a tag (identified by the given address) that applies to.
    Tag,
    /// Refers to the terms of service associated with the link's context.
    TermsOfService,
    /// The Target IRI points to a TimeGate for an Original Resource.
    Timegate,
    /// The Target IRI points to a TimeMap for an Original Resource.
    Timemap,
    /// Refers to a resource identifying the abstract semantic type of which the link's context is
    /// considered to be an instance.
    Type,
    /// Refers to a resource that is within a context that is User Generated Content.
    Ugc,
    /// Refers to a parent document in a hierarchy of.
    Up,
    /// Points to a resource containing the version history.
    VersionHistory,
    /// Identifies a resource that is the source of the.
    Via,
    /// Identifies a target URI that supports the Webmention protocol.
    Webmention,
    /// Points to a working copy for this resource.
    WorkingCopy,
    /// Points to the versioned resource from which this.
    WorkingCopyOf,
}
