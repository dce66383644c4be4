use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    BundleType, Extension, HttpVerb, Identifier, LinkRelationTypes, Meta, Resource,
    SearchEntryMode, Signature, base,
};

/// A container for a collection of resources.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/bundle.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::Resource, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "bdl-7",
    expr = "(type = 'history') or entry.where(fullUrl.exists()).select(fullUrl&iif(resource.meta.versionId.exists(), resource.meta.versionId, '')).isDistinct()",
    human = "FullUrl must be unique in a bundle, or else entries with the same fullUrl must have different meta.versionId (except in history bundles)"
))]
#[fhir(invariant(
    key = "bdl-9",
    expr = "type = 'document' implies (identifier.system.exists() and identifier.value.exists())",
    human = "A document must have an identifier with a system and a value"
))]
#[fhir(invariant(
    key = "bdl-17",
    expr = "type = 'document' implies issues.empty()",
    human = "Use and meaning of issues for documents has not been validated because the content will not be rendered in the document."
))]
#[fhir(invariant(
    key = "bdl-16",
    expr = "issues.ofType(OperationOutcome).issue.all(severity = 'information' or severity = 'warning')",
    human = "Issue.severity for all issues within the OperationOutcome must be either 'information' or 'warning'."
))]
#[fhir(invariant(
    key = "bdl-18",
    expr = "type = 'searchset' implies link.where(relation = 'self' and url.exists()).exists()",
    human = "Self link is required for searchsets."
))]
#[fhir(invariant(
    key = "bdl-13",
    expr = "type = 'subscription-notification' implies entry.first().resource.is(SubscriptionStatus)",
    human = "A subscription-notification must have a SubscriptionStatus as the first resource"
))]
#[fhir(invariant(
    key = "bdl-12",
    expr = "type = 'message' implies entry.first().resource.is(MessageHeader)",
    human = "A message must have a MessageHeader as the first resource"
))]
#[fhir(invariant(
    key = "bdl-15",
    expr = "type='transaction' or type='transaction-response' or type='batch' or type='batch-response' or entry.all(fullUrl.exists() or request.method='POST')",
    human = "Bundle resources where type is not transaction, transaction-response, batch, or batch-response or when the request is a POST SHALL have Bundle.entry.fullUrl populated"
))]
#[fhir(invariant(
    key = "bdl-14",
    expr = "type = 'history' implies (entry.request.method != 'PATCH').allTrue()",
    human = "entry.request.method PATCH not allowed for history"
))]
#[fhir(invariant(
    key = "bdl-14-text",
    severity = warning,
    expr = "(type = 'history' implies (entry.request.method != 'PATCH').allTrue()) implies (type = 'history' implies entry.request.where(method = 'PATCH').empty())",
    human = "entry.request.method PATCH not allowed for history"
))]
#[fhir(invariant(
    key = "bdl-11",
    expr = "type = 'document' implies entry.first().resource.is(Composition)",
    human = "A document must have a Composition as the first resource"
))]
#[fhir(invariant(
    key = "bdl-10",
    expr = "type = 'document' implies (timestamp.hasValue())",
    human = "A document must have a date"
))]
#[fhir(invariant(
    key = "bdl-3d",
    expr = "type in ('transaction-response' | 'batch-response') implies entry.all(response.exists())",
    human = "For collections of type transaction-response or batch-response, all entries must contain response elements"
))]
#[fhir(invariant(
    key = "bdl-1",
    expr = "total.empty() or (type = 'searchset') or (type = 'history')",
    human = "total only when a search or history"
))]
#[fhir(invariant(
    key = "bdl-2",
    expr = "(type = 'searchset') or entry.search.empty()",
    human = "entry.search only when a search"
))]
#[fhir(invariant(
    key = "bdl-3a",
    expr = "type in ('document' | 'message' | 'searchset' | 'collection') implies entry.all(resource.exists() and request.empty() and response.empty())",
    human = "For collections of type document, message, searchset or collection, all entries must contain resources, and not have request or response elements"
))]
#[fhir(invariant(
    key = "bdl-3c",
    expr = "type in ('transaction' | 'batch') implies entry.all(request.method.exists() and ((request.method in ('POST' | 'PATCH' | 'PUT')) = resource.exists()))",
    human = "For collections of type transaction or batch, all entries must contain request elements, and resources if the method is POST, PUT or PATCH"
))]
#[fhir(invariant(
    key = "bdl-3b",
    expr = "type = 'history' implies entry.all(request.exists() and response.exists() and ((request.method in ('POST' | 'PATCH' | 'PUT')) = resource.exists()))",
    human = "For collections of type history, all entries must contain request or response elements, and resources if the method is POST, PUT or PATCH"
))]
pub struct Bundle {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Persistent identifier for the bundle.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Indicates the purpose of this bundle - how it is intended to be used.
    #[fhir(required, summary)]
    pub r#type: Option<Code<BundleType>>,
    /// When the bundle was assembled.
    #[fhir(summary)]
    pub timestamp: Option<Instant>,
    /// Total matches across all pages.
    #[fhir(summary)]
    pub total: Option<UnsignedInt>,
    /// Links related to this Bundle.
    #[fhir(summary)]
    pub link: Vec<BundleLink>,
    /// Entry in the bundle - will have a resource or information.
    #[fhir(summary)]
    pub entry: Vec<BundleEntry>,
    /// Digital Signature (deprecated: use Provenance Signatures).
    #[fhir(summary)]
    pub signature: Option<Box<Signature>>,
    /// OperationOutcome with issues about the Bundle.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/OperationOutcome"
    )]
    pub issues: Option<Resource>,
}

/// A series of links that provide context to this bundle.
///
/// The element `Bundle.link`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Bundle.link",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BundleLink {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// See `http://www.iana.org/assignments/link-relations/link-relations.xhtml#link-relations-1`.
    #[fhir(required, summary)]
    pub relation: Option<Code<LinkRelationTypes>>,
    /// Reference details for the link.
    #[fhir(required, summary)]
    pub url: Option<Uri>,
}

/// An entry in a bundle resource - will either contain a resource or information about a resource (transactions
/// and history only).
///
/// The element `Bundle.entry`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Bundle.entry",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "bdl-8",
    expr = "fullUrl.exists() implies fullUrl.contains('/_history/').not()",
    human = "fullUrl cannot be a version specific reference"
))]
#[fhir(invariant(
    key = "bdl-5",
    expr = "resource.exists() or request.exists() or response.exists()",
    human = "must be a resource unless there's a request or response"
))]
pub struct BundleEntry {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Links related to this entry.
    #[fhir(summary)]
    pub link: Vec<BundleLink>,
    /// URI for resource (e.g. the absolute URL server address, URI for UUID/OID, etc.).
    #[fhir(summary)]
    pub full_url: Option<Uri>,
    /// A resource in the bundle.
    #[fhir(summary)]
    pub resource: Option<Resource>,
    /// Search related information.
    #[fhir(summary)]
    pub search: Option<Box<BundleEntrySearch>>,
    /// Additional execution information (transaction/batch/history).
    #[fhir(summary)]
    pub request: Option<Box<BundleEntryRequest>>,
    /// Results of execution (transaction/batch/history).
    #[fhir(summary)]
    pub response: Option<Box<BundleEntryResponse>>,
}

/// Information about the search process that lead to the creation of this entry.
///
/// The element `Bundle.entry.search`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Bundle.entry.search",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BundleEntrySearch {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Why this entry is in the result set - whether it's included as a match or because of an \_include
    /// requirement, or to convey information or warning information about the search process.
    #[fhir(summary)]
    pub mode: Option<Code<SearchEntryMode>>,
    /// Search ranking (between 0 and 1).
    #[fhir(summary)]
    pub score: Option<Decimal>,
}

/// Additional information about how this entry should be processed as part of a transaction or
/// batch.
///
/// The element `Bundle.entry.request`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Bundle.entry.request",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BundleEntryRequest {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// In a transaction or batch, this is the HTTP action to be executed for this entry.
    #[fhir(required, summary)]
    pub method: Option<Code<HttpVerb>>,
    /// URL for HTTP equivalent of this entry.
    #[fhir(required, summary)]
    pub url: Option<Uri>,
    /// For managing cache validation.
    #[fhir(summary)]
    pub if_none_match: Option<FhirString>,
    /// For managing cache currency.
    #[fhir(summary)]
    pub if_modified_since: Option<Instant>,
    /// For managing update contention.
    #[fhir(summary)]
    pub if_match: Option<FhirString>,
    /// For conditional creates.
    #[fhir(summary)]
    pub if_none_exist: Option<FhirString>,
}

/// Indicates the results of processing the corresponding 'request' entry in the batch or
/// transaction being responded to or what the results of an operation where when returning history.
///
/// The element `Bundle.entry.response`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Bundle.entry.response",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BundleEntryResponse {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Status response code (text optional).
    #[fhir(required, summary)]
    pub status: Option<FhirString>,
    /// The location (if the operation returns a location).
    #[fhir(summary)]
    pub location: Option<Uri>,
    /// The Etag for the resource (if relevant).
    #[fhir(summary)]
    pub etag: Option<FhirString>,
    /// Server's date time modified.
    #[fhir(summary)]
    pub last_modified: Option<Instant>,
    /// OperationOutcome with hints and warnings (for batch/transaction).
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/OperationOutcome"
    )]
    pub outcome: Option<Resource>,
}
