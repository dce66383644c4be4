use crate::r4b::prelude::*;
use crate::r4b::{
    BundleType, Extension, HttpVerb, Identifier, Meta, Resource, SearchEntryMode, Signature, base,
};

/// A container for a collection of resources.
///
/// See <https://hl7.org/fhir/R4B/bundle.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::Resource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "bdl-7",
    expr = "(type = 'history') or entry.where(fullUrl.exists()).select(fullUrl&resource.meta.versionId).isDistinct()",
    human = "FullUrl must be unique in a bundle, or else entries with the same fullUrl must have different meta.versionId (except in history bundles)"
))]
#[fhir(invariant(
    key = "bdl-9",
    expr = "type = 'document' implies (identifier.system.exists() and identifier.value.exists())",
    human = "A document must have an identifier with a system and a value"
))]
#[fhir(invariant(
    key = "bdl-3",
    expr = "entry.all(request.exists() = (%resource.type = 'batch' or %resource.type = 'transaction' or %resource.type = 'history'))",
    human = "entry.request mandatory for batch/transaction/history, otherwise prohibited"
))]
#[fhir(invariant(
    key = "bdl-4",
    expr = "entry.all(response.exists() = (%resource.type = 'batch-response' or %resource.type = 'transaction-response' or %resource.type = 'history'))",
    human = "entry.response mandatory for batch-response/transaction-response/history, otherwise prohibited"
))]
#[fhir(invariant(
    key = "bdl-12",
    expr = "type = 'message' implies entry.first().resource.is(MessageHeader)",
    human = "A message must have a MessageHeader as the first resource"
))]
#[fhir(invariant(
    key = "bdl-1",
    expr = "total.empty() or (type = 'searchset') or (type = 'history')",
    human = "total only when a search or history"
))]
#[fhir(invariant(
    key = "bdl-2",
    expr = "entry.search.empty() or (type = 'searchset')",
    human = "entry.search only when a search"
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
    /// If search, the total number of matches.
    #[fhir(summary)]
    pub total: Option<UnsignedInt>,
    /// Links related to this Bundle.
    #[fhir(summary)]
    pub link: Vec<BundleLink>,
    /// Entry in the bundle - will have a resource or information.
    #[fhir(summary)]
    pub entry: Vec<BundleEntry>,
    /// Digital Signature.
    #[fhir(summary)]
    pub signature: Option<Box<Signature>>,
}

/// A series of links that provide context to this bundle.
///
/// The element `Bundle.link`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Bundle.link",
    extends = base::BackboneElement,
    release = R4B,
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
    pub relation: Option<FhirString>,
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
    release = R4B,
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
    /// URI for resource (Absolute URL server address or URI for UUID/OID).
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
    release = R4B,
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
    release = R4B,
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
    /// For managing cache currency.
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
    release = R4B,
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
    #[fhir(summary)]
    pub outcome: Option<Resource>,
}
