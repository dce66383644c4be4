use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, Extension, Identifier, Meta, Narrative, Period,
    Quantity, Range, Ratio, Reference, RequestIntent, RequestPriority, RequestStatus, Resource,
    Timing, base,
};

/// A record of a request for service such as diagnostic investigations, treatments, or operations
/// to be performed.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/servicerequest.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "prr-1",
    expr = "orderDetail.empty() or code.exists()",
    human = "orderDetail SHALL only be present if code is present"
))]
#[fhir(invariant(
    key = "asn-1",
    expr = "asNeededFor.empty() or (asNeeded = true or asNeeded.empty())",
    human = "asNeededFor SHALL only be present if asNeeded is empty or true"
))]
pub struct ServiceRequest {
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
    /// Identifiers assigned to this order.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// What request fulfills.
    #[fhir(
        summary,
        target = [
            "CarePlan", "DocumentReference", "ServiceRequest", "MedicationRequest",
            "RequestOrchestration", "NutritionOrder", "DocumentReference",
        ]
    )]
    pub based_on: Vec<Reference>,
    /// What request replaces.
    #[fhir(
        summary,
        target = [
            "ServiceRequest", "MedicationRequest", "RequestOrchestration", "CarePlan",
            "DeviceRequest", "CommunicationRequest", "NutritionOrder", "VisionPrescription",
        ]
    )]
    pub replaces: Vec<Reference>,
    /// Composite Request ID.
    #[fhir(summary)]
    pub requisition: Option<Box<Identifier>>,
    /// The status of the order.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<RequestStatus>>,
    /// Reason for current status.
    pub status_reason: Vec<CodeableConcept>,
    /// Whether the request is a proposal, plan, an original order or a reflex order.
    #[fhir(required, summary, modifier)]
    pub intent: Option<Code<RequestIntent>>,
    /// Classification of service.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Indicates how quickly the ServiceRequest should be addressed with respect to other requests.
    #[fhir(summary)]
    pub priority: Option<Code<RequestPriority>>,
    /// True if service/procedure should not be performed.
    #[fhir(summary, modifier)]
    pub do_not_perform: Option<Boolean>,
    /// What is being requested/ordered.
    #[fhir(summary, target = ["ActivityDefinition", "PlanDefinition"])]
    pub code: Option<Box<CodeableReference>>,
    /// Additional information about the request.
    #[fhir(summary)]
    pub order_detail: Vec<ServiceRequestOrderDetail>,
    /// Service amount.
    #[fhir(choice = "quantity", summary)]
    pub quantity: Option<ServiceRequestQuantity>,
    /// Individual or Entity the service is ordered for.
    #[fhir(required, summary, target = ["Patient", "Group", "Location", "Device"])]
    pub subject: Option<Box<Reference>>,
    /// What the service request is about, when it is not about the subject of record.
    #[fhir(summary)]
    pub focus: Vec<Reference>,
    /// Encounter in which the request was created.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When service should occur.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<ServiceRequestOccurrence>,
    /// Perform the service "as needed".
    #[fhir(summary)]
    pub as_needed: Option<Boolean>,
    /// Specified criteria for the service.
    #[fhir(summary)]
    pub as_needed_for: Vec<CodeableConcept>,
    /// Date request signed.
    #[fhir(summary)]
    pub authored_on: Option<DateTime>,
    /// Who/what is requesting service.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson",
            "Device", "Group",
        ]
    )]
    pub requester: Option<Box<Reference>>,
    /// Performer role.
    #[fhir(summary)]
    pub performer_type: Option<Box<CodeableConcept>>,
    /// Requested performer.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "HealthcareService",
            "Patient", "Device", "RelatedPerson", "Group",
        ]
    )]
    pub performer: Vec<Reference>,
    /// Requested location.
    #[fhir(summary, target = ["Location"])]
    pub location: Vec<CodeableReference>,
    /// Reason or indication for requesting the service.
    #[fhir(
        summary,
        target = [
            "Condition", "Observation", "DiagnosticReport", "DocumentReference", "DetectedIssue",
            "Procedure", "RiskAssessment",
        ]
    )]
    pub reason: Vec<CodeableReference>,
    /// Associated insurance coverage.
    #[fhir(target = ["Coverage", "ClaimResponse"])]
    pub insurance: Vec<Reference>,
    /// Additional clinical information.
    pub supporting_info: Vec<CodeableReference>,
    /// Procedure Samples.
    #[fhir(summary, target = ["Specimen"])]
    pub specimen: Vec<Reference>,
    /// BodyStructure-based location on the body.
    #[fhir(summary, target = ["BodyStructure"])]
    pub body_structure: Option<Box<CodeableReference>>,
    /// Comments.
    pub note: Vec<Annotation>,
    /// Patient or consumer-oriented instructions.
    pub patient_instruction: Vec<ServiceRequestPatientInstruction>,
    /// Request provenance.
    #[fhir(target = ["Provenance"])]
    pub relevant_history: Vec<Reference>,
}

/// Additional details and instructions about how the services are to be delivered.
///
/// The element `ServiceRequest.orderDetail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ServiceRequest.orderDetail",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ServiceRequestOrderDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The context of the order details by reference.
    #[fhir(choice = "parameterFocus")]
    pub parameter_focus: Option<ServiceRequestOrderDetailParameterFocus>,
    /// The parameter details for the service being requested.
    #[fhir(required, summary)]
    pub parameter: Vec<ServiceRequestOrderDetailParameter>,
}

/// The types that `ServiceRequest.orderDetail.parameterFocus[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ServiceRequestOrderDetailParameterFocus {
    /// `parameterFocusCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `parameterFocusReference`
    #[fhir(
        target = [
            "Device", "DeviceRequest", "Medication", "MedicationRequest",
            "BiologicallyDerivedProduct", "Substance", "SubstanceDefinition",
            "MedicinalProductDefinition",
        ]
    )]
    Reference(Box<Reference>),
    /// `parameterFocusCanonical`
    Canonical(Canonical),
}

/// The parameter details for the service being requested.
///
/// The element `ServiceRequest.orderDetail.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ServiceRequest.orderDetail.parameter",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ServiceRequestOrderDetailParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The detail of the order being requested.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The value for the order detail.
    #[fhir(choice = "value", required, summary)]
    pub value: Option<ServiceRequestOrderDetailParameterValue>,
}

/// The types that `ServiceRequest.orderDetail.parameter.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ServiceRequestOrderDetailParameterValue {
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueString`
    String(FhirString),
    /// `valuePeriod`
    Period(Box<Period>),
}

/// The types that `ServiceRequest.quantity[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ServiceRequestQuantity {
    /// `quantityQuantity`
    Quantity(Box<Quantity>),
    /// `quantityRatio`
    Ratio(Box<Ratio>),
    /// `quantityRange`
    Range(Box<Range>),
}

/// The types that `ServiceRequest.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ServiceRequestOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

/// Instructions in terms that are understood by the patient or consumer.
///
/// The element `ServiceRequest.patientInstruction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ServiceRequest.patientInstruction",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ServiceRequestPatientInstruction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Patient or consumer-oriented instructions.
    #[fhir(choice = "instruction", summary)]
    pub instruction: Option<ServiceRequestPatientInstructionInstruction>,
}

/// The types that `ServiceRequest.patientInstruction.instruction[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ServiceRequestPatientInstructionInstruction {
    /// `instructionMarkdown`
    Markdown(Markdown),
    /// `instructionReference`
    #[fhir(target = ["DocumentReference"])]
    Reference(Box<Reference>),
}
