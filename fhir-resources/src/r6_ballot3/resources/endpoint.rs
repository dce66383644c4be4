use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Availability, CodeableConcept, ContactPoint, EndpointStatus, Extension, Identifier, Meta,
    Narrative, Period, Reference, Resource, base,
};

/// The technical details of an endpoint that can be used for electronic services, such as for web
/// services providing XDS.b, a REST endpoint for another FHIR server, or a s/Mime email address.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/endpoint.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Endpoint {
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
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies this endpoint across multiple systems.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The endpoint status represents whether the endpoint can currently be used for connections or
    /// why it can't be used.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EndpointStatus>>,
    /// Protocol/Profile/Standard to be used with this endpoint connection.
    #[fhir(required, summary)]
    pub connection_type: Vec<CodeableConcept>,
    /// A name that this endpoint can be identified by.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Additional details about the endpoint that could be displayed as further information to
    /// identify the description beyond its name.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// The type of environment(s) exposed at this endpoint.
    #[fhir(summary)]
    pub environment_type: Vec<CodeableConcept>,
    /// Organization that manages this endpoint (might not be the organization that exposes the
    /// endpoint).
    #[fhir(summary, target = ["Organization"])]
    pub managing_organization: Option<Box<Reference>>,
    /// Contact details for source (e.g. troubleshooting).
    pub contact: Vec<ContactPoint>,
    /// Interval the endpoint is expected to be operational.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Times the endpoint is expected to be available (including exceptions).
    pub availability: Option<Box<Availability>>,
    /// Set of payloads that are provided by this endpoint.
    pub payload: Vec<EndpointPayload>,
    /// The technical base address for connecting to this endpoint.
    #[fhir(required, summary)]
    pub address: Option<Url>,
    /// Usage depends on the channel type.
    pub header: Vec<FhirString>,
}

/// The set of payloads that are provided/available at this endpoint.
///
/// The element `Endpoint.payload`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Endpoint.payload",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EndpointPayload {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of content that may be used at this endpoint (e.g. XDS Discharge summaries).
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Mimetype to send. If not specified, the content could be anything (including no payload, if
    /// the connectionType defined this).
    #[fhir(summary, binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub mime_type: Vec<Code>,
    /// The profile that is expected at this endpoint.
    pub profile_canonical: Vec<Canonical>,
    /// The non-fhir based profile that is expected at this endpoint.
    pub profile_uri: Vec<Uri>,
}
