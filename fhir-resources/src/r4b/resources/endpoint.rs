use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Coding, ContactPoint, EndpointStatus, Extension, Identifier, Meta, Narrative,
    Period, Reference, Resource, base,
};

/// The technical details of an endpoint that can be used for electronic services, such as for web
/// services providing XDS.b or a REST endpoint for another FHIR server.
///
/// See <https://hl7.org/fhir/R4B/endpoint.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies this endpoint across multiple systems.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// active | suspended | error | off | test.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EndpointStatus>>,
    /// Protocol/Profile/Standard to be used with this endpoint connection.
    #[fhir(required, summary)]
    pub connection_type: Option<Box<Coding>>,
    /// A name that this endpoint can be identified by.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Organization that manages this endpoint (might not be the organization that exposes the
    /// endpoint).
    #[fhir(summary, target = ["Organization"])]
    pub managing_organization: Option<Box<Reference>>,
    /// Contact details for source (e.g. troubleshooting).
    pub contact: Vec<ContactPoint>,
    /// Interval the endpoint is expected to be operational.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// The type of content that may be used at this endpoint (e.g. XDS Discharge summaries).
    #[fhir(required, summary)]
    pub payload_type: Vec<CodeableConcept>,
    /// Mimetype to send. If not specified, the content could be anything (including no payload, if
    /// the connectionType defined this).
    #[fhir(summary, binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub payload_mime_type: Vec<Code>,
    /// The technical base address for connecting to this endpoint.
    #[fhir(required, summary)]
    pub address: Option<Url>,
    /// Usage depends on the channel type.
    pub header: Vec<FhirString>,
}
