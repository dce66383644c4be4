use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Extension, Identifier, Meta, Narrative, Period, Quantity, Range,
    Ratio, Reference, RequestIntent, RequestPriority, RequestStatus, Resource, Timing, base,
};

/// A record of a request for service such as diagnostic investigations, treatments, or operations
/// to be performed.
///
/// See <https://hl7.org/fhir/R4B/servicerequest.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "prr-1",
    expr = "orderDetail.empty() or code.exists()",
    human = "orderDetail SHALL only be present if code is present"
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifiers assigned to this order.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Instantiates FHIR protocol or definition.
    #[fhir(summary)]
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    #[fhir(summary)]
    pub instantiates_uri: Vec<Uri>,
    /// What request fulfills.
    #[fhir(summary, target = ["CarePlan", "ServiceRequest", "MedicationRequest"])]
    pub based_on: Vec<Reference>,
    /// What request replaces.
    #[fhir(summary, target = ["ServiceRequest"])]
    pub replaces: Vec<Reference>,
    /// Composite Request ID.
    #[fhir(summary)]
    pub requisition: Option<Box<Identifier>>,
    /// The status of the order.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<RequestStatus>>,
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
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Additional order information.
    #[fhir(summary)]
    pub order_detail: Vec<CodeableConcept>,
    /// Service amount.
    #[fhir(choice = "quantity", summary)]
    pub quantity: Option<ServiceRequestQuantity>,
    /// Individual or Entity the service is ordered for.
    #[fhir(required, summary, target = ["Patient", "Group", "Location", "Device"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter in which the request was created.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When service should occur.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<ServiceRequestOccurrence>,
    /// Preconditions for service.
    #[fhir(choice = "asNeeded", summary)]
    pub as_needed: Option<ServiceRequestAsNeeded>,
    /// Date request signed.
    #[fhir(summary)]
    pub authored_on: Option<DateTime>,
    /// Who/what is requesting service.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson",
            "Device",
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
            "Patient", "Device", "RelatedPerson",
        ]
    )]
    pub performer: Vec<Reference>,
    /// Requested location.
    #[fhir(summary)]
    pub location_code: Vec<CodeableConcept>,
    /// Requested location.
    #[fhir(summary, target = ["Location"])]
    pub location_reference: Vec<Reference>,
    /// Explanation/Justification for procedure or service.
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// Explanation/Justification for service or service.
    #[fhir(summary, target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason_reference: Vec<Reference>,
    /// Associated insurance coverage.
    #[fhir(target = ["Coverage", "ClaimResponse"])]
    pub insurance: Vec<Reference>,
    /// Additional clinical information.
    pub supporting_info: Vec<Reference>,
    /// Procedure Samples.
    #[fhir(summary, target = ["Specimen"])]
    pub specimen: Vec<Reference>,
    /// Location on Body.
    #[fhir(summary)]
    pub body_site: Vec<CodeableConcept>,
    /// Comments.
    pub note: Vec<Annotation>,
    /// Patient or consumer-oriented instructions.
    #[fhir(summary)]
    pub patient_instruction: Option<FhirString>,
    /// Request provenance.
    #[fhir(target = ["Provenance"])]
    pub relevant_history: Vec<Reference>,
}

/// The types that `ServiceRequest.quantity[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ServiceRequestOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

/// The types that `ServiceRequest.asNeeded[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ServiceRequestAsNeeded {
    /// `asNeededBoolean`
    Boolean(Boolean),
    /// `asNeededCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}
