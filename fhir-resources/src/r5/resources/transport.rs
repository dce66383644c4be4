use crate::r5::prelude::*;
use crate::r5::{
    Annotation, CodeableConcept, CodeableReference, Extension, Identifier, Meta, Narrative,
    OpenType, Period, Reference, RequestPriority, Resource, TransportIntent, TransportStatus, base,
};

/// Record of transport of item.
///
/// See <https://hl7.org/fhir/R5/transport.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Transport {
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
    /// External identifier.
    pub identifier: Vec<Identifier>,
    /// Formal definition of transport.
    #[fhir(summary)]
    pub instantiates_canonical: Option<Canonical>,
    /// Formal definition of transport.
    #[fhir(summary)]
    pub instantiates_uri: Option<Uri>,
    /// Request fulfilled by this transport.
    #[fhir(summary)]
    pub based_on: Vec<Reference>,
    /// Requisition or grouper id.
    #[fhir(summary)]
    pub group_identifier: Option<Box<Identifier>>,
    /// Part of referenced event.
    #[fhir(summary, target = ["Transport"])]
    pub part_of: Vec<Reference>,
    /// A code specifying the state of the transport event.
    #[fhir(summary, modifier)]
    pub status: Option<Code<TransportStatus>>,
    /// Reason for current status.
    #[fhir(summary)]
    pub status_reason: Option<Box<CodeableConcept>>,
    /// Indicates the "level" of actionability associated with the Transport, i.e. i+R\[9\]Cs this a
    /// proposed transport, a planned transport, an actionable transport, etc.
    #[fhir(required, summary)]
    pub intent: Option<Code<TransportIntent>>,
    /// Indicates how quickly the Transport should be addressed with respect to other requests.
    pub priority: Option<Code<RequestPriority>>,
    /// Transport Type.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Human-readable explanation of transport.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// What transport is acting on.
    #[fhir(summary)]
    pub focus: Option<Box<Reference>>,
    /// Beneficiary of the Transport.
    #[fhir(summary)]
    pub r#for: Option<Box<Reference>>,
    /// Healthcare event during which this transport originated.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Completion time of the event (the occurrence).
    #[fhir(summary)]
    pub completion_time: Option<DateTime>,
    /// Transport Creation Date.
    pub authored_on: Option<DateTime>,
    /// Transport Last Modified Date.
    #[fhir(summary)]
    pub last_modified: Option<DateTime>,
    /// Who is asking for transport to be done.
    #[fhir(
        summary,
        target = [
            "Device", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson",
        ]
    )]
    pub requester: Option<Box<Reference>>,
    /// Requested performer.
    pub performer_type: Vec<CodeableConcept>,
    /// Responsible individual.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "HealthcareService",
            "Patient", "Device", "RelatedPerson",
        ]
    )]
    pub owner: Option<Box<Reference>>,
    /// Where transport occurs.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Associated insurance coverage.
    #[fhir(target = ["Coverage", "ClaimResponse"])]
    pub insurance: Vec<Reference>,
    /// Comments made about the transport.
    pub note: Vec<Annotation>,
    /// Key events in history of the Transport.
    #[fhir(target = ["Provenance"])]
    pub relevant_history: Vec<Reference>,
    /// Constraints on fulfillment transports.
    pub restriction: Option<Box<TransportRestriction>>,
    /// Information used to perform transport.
    pub input: Vec<TransportInput>,
    /// Information produced as part of transport.
    pub output: Vec<TransportOutput>,
    /// The desired location.
    #[fhir(required, summary, target = ["Location"])]
    pub requested_location: Option<Box<Reference>>,
    /// The entity current location.
    #[fhir(required, summary, target = ["Location"])]
    pub current_location: Option<Box<Reference>>,
    /// Why transport is needed.
    pub reason: Option<Box<CodeableReference>>,
    /// Parent (or preceding) transport.
    #[fhir(target = ["Transport"])]
    pub history: Option<Box<Reference>>,
}

/// If the Transport.focus is a request resource and the transport is seeking fulfillment (i.e. is
/// asking for the request to be actioned), this element identifies any limitations on what parts of
/// the referenced request should be actioned.
///
/// The element `Transport.restriction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Transport.restriction",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TransportRestriction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// How many times to repeat.
    pub repetitions: Option<PositiveInt>,
    /// When fulfillment sought.
    pub period: Option<Box<Period>>,
    /// For whom is fulfillment sought?
    #[fhir(
        target = [
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Group", "Organization",
        ]
    )]
    pub recipient: Vec<Reference>,
}

/// Additional information that may be needed in the execution of the transport.
///
/// The element `Transport.input`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Transport.input",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TransportInput {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for the input.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Content to use in performing the transport.
    #[fhir(choice = "value", required)]
    pub value: Option<TransportInputValue>,
}

/// The types that `Transport.input.value[x]` can have.
pub type TransportInputValue = OpenType;

/// Outputs produced by the Transport.
///
/// The element `Transport.output`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Transport.output",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TransportOutput {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for output.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Result of output.
    #[fhir(choice = "value", required)]
    pub value: Option<TransportOutputValue>,
}

/// The types that `Transport.output.value[x]` can have.
pub type TransportOutputValue = OpenType;
