use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Extension, Identifier, Meta, Narrative, Period, Quantity, Range,
    Reference, RequestIntent, RequestPriority, RequestStatus, Resource, Timing, base,
};

/// Represents a request for a patient to employ a medical device.
///
/// See <https://hl7.org/fhir/R4B/devicerequest.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct DeviceRequest {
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
    /// External Request identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Instantiates FHIR protocol or definition.
    #[fhir(summary)]
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    #[fhir(summary)]
    pub instantiates_uri: Vec<Uri>,
    /// What request fulfills.
    #[fhir(summary)]
    pub based_on: Vec<Reference>,
    /// What request replaces.
    #[fhir(summary)]
    pub prior_request: Vec<Reference>,
    /// Identifier of composite request.
    #[fhir(summary)]
    pub group_identifier: Option<Box<Identifier>>,
    /// The status of the request.
    #[fhir(summary, modifier)]
    pub status: Option<Code<RequestStatus>>,
    /// Whether the request is a proposal, plan, an original order or a reflex order.
    #[fhir(required, summary, modifier)]
    pub intent: Option<Code<RequestIntent>>,
    /// Indicates how quickly the {{title}} should be addressed with respect to other requests.
    #[fhir(summary)]
    pub priority: Option<Code<RequestPriority>>,
    /// Device requested.
    #[fhir(choice = "code", required, summary)]
    pub code: Option<DeviceRequestCode>,
    /// Device details.
    pub parameter: Vec<DeviceRequestParameter>,
    /// Focus of request.
    #[fhir(required, summary, target = ["Patient", "Group", "Location", "Device"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter motivating request.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Desired time or schedule for use.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<DeviceRequestOccurrence>,
    /// When recorded.
    #[fhir(summary)]
    pub authored_on: Option<DateTime>,
    /// Who/what is requesting diagnostics.
    #[fhir(summary, target = ["Device", "Practitioner", "PractitionerRole", "Organization"])]
    pub requester: Option<Box<Reference>>,
    /// Filler role.
    #[fhir(summary)]
    pub performer_type: Option<Box<CodeableConcept>>,
    /// Requested Filler.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "HealthcareService",
            "Patient", "Device", "RelatedPerson",
        ]
    )]
    pub performer: Option<Box<Reference>>,
    /// Coded Reason for request.
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// Linked Reason for request.
    #[fhir(summary, target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason_reference: Vec<Reference>,
    /// Associated insurance coverage.
    #[fhir(target = ["Coverage", "ClaimResponse"])]
    pub insurance: Vec<Reference>,
    /// Additional clinical information.
    pub supporting_info: Vec<Reference>,
    /// Notes or comments.
    pub note: Vec<Annotation>,
    /// Request provenance.
    #[fhir(target = ["Provenance"])]
    pub relevant_history: Vec<Reference>,
}

/// The types that `DeviceRequest.code[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceRequestCode {
    /// `codeReference`
    #[fhir(target = ["Device"])]
    Reference(Box<Reference>),
    /// `codeCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// Specific parameters for the ordered item.
///
/// The element `DeviceRequest.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceRequest.parameter",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceRequestParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Device detail.
    pub code: Option<Box<CodeableConcept>>,
    /// Value of detail.
    #[fhir(choice = "value")]
    pub value: Option<DeviceRequestParameterValue>,
}

/// The types that `DeviceRequest.parameter.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceRequestParameterValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueBoolean`
    Boolean(Boolean),
}

/// The types that `DeviceRequest.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceRequestOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}
