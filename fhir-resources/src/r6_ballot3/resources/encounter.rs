use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, CodeableReference, Coding, Duration, EncounterLocationStatus, EncounterStatus,
    Extension, Identifier, Meta, Narrative, Period, Reference, Resource, VirtualServiceDetail,
    base,
};

/// An interaction between a patient and healthcare provider(s) for the purpose of providing
/// healthcare service(s) or assessing the health status of a patient.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/encounter.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Encounter {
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
    /// Identifier(s) by which this encounter is known.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The current state of the encounter (not the state of the patient within the encounter - that
    /// is subjectState).
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EncounterStatus>>,
    /// A granular, workflows specific set of statuses that apply to the encounter.
    pub business_status: Vec<EncounterBusinessStatus>,
    /// Classification of patient encounter context - e.g. Inpatient, outpatient.
    #[fhir(summary)]
    pub class: Vec<CodeableConcept>,
    /// Indicates the urgency of the encounter.
    pub priority: Option<Box<CodeableConcept>>,
    /// Specific type of encounter (e.g. e-mail consultation, surgical day-care, ...).
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Specific type of service.
    #[fhir(summary, target = ["HealthcareService"])]
    pub service_type: Vec<CodeableReference>,
    /// The patient or group related to this encounter.
    #[fhir(summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// The current status of the subject in relation to the Encounter.
    pub subject_status: Option<Box<CodeableConcept>>,
    /// Episode(s) of care that this encounter should be recorded against.
    #[fhir(summary, target = ["EpisodeOfCare"])]
    pub episode_of_care: Vec<Reference>,
    /// The request that initiated this encounter.
    #[fhir(
        target = [
            "CarePlan", "DeviceRequest", "MedicationRequest", "ServiceRequest",
            "RequestOrchestration", "NutritionOrder", "VisionPrescription",
        ]
    )]
    pub based_on: Vec<Reference>,
    /// The group(s) that are allocated to participate in this encounter.
    #[fhir(target = ["CareTeam"])]
    pub care_team: Vec<Reference>,
    /// Another Encounter this encounter is part of.
    #[fhir(target = ["Encounter"])]
    pub part_of: Option<Box<Reference>>,
    /// The organization (facility) responsible for this encounter.
    #[fhir(target = ["Organization"])]
    pub service_provider: Option<Box<Reference>>,
    /// List of participants involved in the encounter.
    #[fhir(summary)]
    pub participant: Vec<EncounterParticipant>,
    /// The appointment that scheduled this encounter.
    #[fhir(summary, target = ["Appointment"])]
    pub appointment: Vec<Reference>,
    /// Connection details of a virtual service (e.g. conference call).
    pub virtual_service: Vec<VirtualServiceDetail>,
    /// The actual start and end time of the encounter.
    pub actual_period: Option<Box<Period>>,
    /// The planned start date/time (or admission date) of the encounter.
    pub planned_start_date: Option<DateTime>,
    /// The planned end date/time (or discharge date) of the encounter.
    pub planned_end_date: Option<DateTime>,
    /// Actual quantity of time the encounter lasted (less time absent).
    pub length: Option<Box<Duration>>,
    /// The list of medical reasons that are expected to be addressed during the episode of care.
    #[fhir(summary)]
    pub reason: Vec<EncounterReason>,
    /// The list of diagnosis relevant to this encounter.
    #[fhir(summary)]
    pub diagnosis: Vec<EncounterDiagnosis>,
    /// The set of accounts that may be used for billing for this Encounter.
    #[fhir(target = ["Account"])]
    pub account: Vec<Reference>,
    /// Diet preferences reported by the patient.
    pub diet_preference: Vec<CodeableConcept>,
    /// Wheelchair, translator, stretcher, etc.
    pub special_arrangement: Vec<CodeableConcept>,
    /// Special courtesies (VIP, board member).
    pub special_courtesy: Vec<CodeableConcept>,
    /// Details about the admission to a healthcare service.
    pub admission: Option<Box<EncounterAdmission>>,
    /// List of locations where the patient has been.
    pub location: Vec<EncounterLocation>,
}

/// A granular, workflows specific set of statuses that apply to the encounter.
///
/// The element `Encounter.businessStatus`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.businessStatus",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EncounterBusinessStatus {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The current business status.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// The kind of workflow the status is tracking.
    pub r#type: Option<Box<Coding>>,
    /// When the encounter entered this business status.
    pub effective_date: Option<DateTime>,
}

/// The list of people responsible for providing the service.
///
/// The element `Encounter.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.participant",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "enc-1",
    expr = "actor.exists() or type.exists()",
    human = "A type must be provided when no explicit actor is specified"
))]
#[fhir(invariant(
    key = "enc-2",
    expr = "actor.exists(resolve() is Patient or resolve() is Group) implies type.exists().not()",
    human = "A type cannot be provided for a patient or group participant"
))]
pub struct EncounterParticipant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Role of participant in encounter.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Period of time during the encounter that the participant participated.
    pub period: Option<Box<Period>>,
    /// The individual, device, or service participating in the encounter.
    #[fhir(
        summary,
        target = [
            "Patient", "Group", "RelatedPerson", "Practitioner", "PractitionerRole", "Device",
            "HealthcareService",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}

/// The list of medical reasons that are expected to be addressed during the episode of care.
///
/// The element `Encounter.reason`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.reason",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EncounterReason {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What the reason value should be used for/as.
    #[fhir(summary)]
    pub r#use: Vec<CodeableConcept>,
    /// Reason the encounter takes place (core or reference).
    #[fhir(summary, target = ["Condition", "DiagnosticReport", "Observation", "Procedure"])]
    pub value: Vec<CodeableReference>,
}

/// The list of diagnosis relevant to this encounter.
///
/// The element `Encounter.diagnosis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.diagnosis",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EncounterDiagnosis {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The diagnosis relevant to the encounter.
    #[fhir(summary, target = ["Condition"])]
    pub condition: Vec<CodeableReference>,
    /// Role that this diagnosis has within the encounter (e.g. admission, billing, discharge …).
    pub r#use: Vec<CodeableConcept>,
}

/// Details about the stay during which a healthcare service is provided. This does not describe the
/// event of admitting the patient, but rather any information that is relevant from the time of
/// admittance until the time of discharge.
///
/// The element `Encounter.admission`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.admission",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EncounterAdmission {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Pre-admission identifier.
    pub pre_admission_identifier: Option<Box<Identifier>>,
    /// The location/organization from which the patient came before admission.
    #[fhir(target = ["Location", "Organization"])]
    pub origin: Option<Box<Reference>>,
    /// From where patient was admitted (physician referral, transfer).
    pub admit_source: Option<Box<CodeableConcept>>,
    /// Indicates that the patient is being re-admitted.
    pub re_admission: Option<Box<CodeableConcept>>,
    /// Location/organization to which the patient is discharged.
    #[fhir(target = ["Location", "Organization"])]
    pub destination: Option<Box<Reference>>,
    /// Category or kind of location after discharge.
    pub discharge_disposition: Option<Box<CodeableConcept>>,
}

/// List of locations where the patient has been during this encounter.
///
/// The element `Encounter.location`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.location",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EncounterLocation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Location the encounter takes place.
    #[fhir(required, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// The status of the participants' presence at the specified location during the period
    /// specified.
    pub status: Option<Code<EncounterLocationStatus>>,
    /// The physical type of the location (usually the level in the location hierarchy - bed, room,
    /// ward, virtual etc.).
    pub form: Option<Box<CodeableConcept>>,
    /// Time period during which the patient was present at the location.
    pub period: Option<Box<Period>>,
}
