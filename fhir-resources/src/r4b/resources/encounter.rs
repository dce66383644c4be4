use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Coding, Duration, EncounterLocationStatus, EncounterStatus, Extension,
    Identifier, Meta, Narrative, Period, Reference, Resource, base,
};

/// An interaction between a patient and healthcare provider(s) for the purpose of providing
/// healthcare service(s) or assessing the health status of a patient.
///
/// See <https://hl7.org/fhir/R4B/encounter.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifier(s) by which this encounter is known.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// planned | arrived | triaged | in-progress | onleave | finished | cancelled +.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EncounterStatus>>,
    /// List of past encounter statuses.
    pub status_history: Vec<EncounterStatusHistory>,
    /// Classification of patient encounter.
    #[fhir(required, summary)]
    pub class: Option<Box<Coding>>,
    /// List of past encounter classes.
    pub class_history: Vec<EncounterClassHistory>,
    /// Specific type of encounter.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Specific type of service.
    #[fhir(summary)]
    pub service_type: Option<Box<CodeableConcept>>,
    /// Indicates the urgency of the encounter.
    pub priority: Option<Box<CodeableConcept>>,
    /// The patient or group present at the encounter.
    #[fhir(summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Episode(s) of care that this encounter should be recorded against.
    #[fhir(summary, target = ["EpisodeOfCare"])]
    pub episode_of_care: Vec<Reference>,
    /// The ServiceRequest that initiated this encounter.
    #[fhir(target = ["ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// List of participants involved in the encounter.
    #[fhir(summary)]
    pub participant: Vec<EncounterParticipant>,
    /// The appointment that scheduled this encounter.
    #[fhir(summary, target = ["Appointment"])]
    pub appointment: Vec<Reference>,
    /// The start and end time of the encounter.
    pub period: Option<Box<Period>>,
    /// Quantity of time the encounter lasted (less time absent).
    pub length: Option<Box<Duration>>,
    /// Coded reason the encounter takes place.
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// Reason the encounter takes place (reference).
    #[fhir(
        summary,
        target = ["Condition", "Procedure", "Observation", "ImmunizationRecommendation"]
    )]
    pub reason_reference: Vec<Reference>,
    /// The list of diagnosis relevant to this encounter.
    #[fhir(summary)]
    pub diagnosis: Vec<EncounterDiagnosis>,
    /// The set of accounts that may be used for billing for this Encounter.
    #[fhir(target = ["Account"])]
    pub account: Vec<Reference>,
    /// Details about the admission to a healthcare service.
    pub hospitalization: Option<Box<EncounterHospitalization>>,
    /// List of locations where the patient has been.
    pub location: Vec<EncounterLocation>,
    /// The organization (facility) responsible for this encounter.
    #[fhir(target = ["Organization"])]
    pub service_provider: Option<Box<Reference>>,
    /// Another Encounter this encounter is part of.
    #[fhir(target = ["Encounter"])]
    pub part_of: Option<Box<Reference>>,
}

/// The status history permits the encounter resource to contain the status history without needing
/// to read through the historical versions of the resource, or even have the server store them.
///
/// The element `Encounter.statusHistory`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.statusHistory",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EncounterStatusHistory {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// planned | arrived | triaged | in-progress | onleave | finished | cancelled +.
    #[fhir(required)]
    pub status: Option<Code<EncounterStatus>>,
    /// The time that the episode was in the specified status.
    #[fhir(required)]
    pub period: Option<Box<Period>>,
}

/// The class history permits the tracking of the encounters transitions without needing to go
/// through the resource history.
///
/// The element `Encounter.classHistory`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.classHistory",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EncounterClassHistory {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// inpatient | outpatient | ambulatory | emergency +.
    #[fhir(required)]
    pub class: Option<Box<Coding>>,
    /// The time that the episode was in the specified class.
    #[fhir(required)]
    pub period: Option<Box<Period>>,
}

/// The list of people responsible for providing the service.
///
/// The element `Encounter.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.participant",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    /// Persons involved in the encounter other than the patient.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "RelatedPerson"])]
    pub individual: Option<Box<Reference>>,
}

/// The list of diagnosis relevant to this encounter.
///
/// The element `Encounter.diagnosis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.diagnosis",
    extends = base::BackboneElement,
    release = R4B,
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
    /// The diagnosis or procedure relevant to the encounter.
    #[fhir(required, summary, target = ["Condition", "Procedure"])]
    pub condition: Option<Box<Reference>>,
    /// Role that this diagnosis has within the encounter (e.g. admission, billing, discharge …).
    pub r#use: Option<Box<CodeableConcept>>,
    /// Ranking of the diagnosis (for each role type).
    pub rank: Option<PositiveInt>,
}

/// Details about the admission to a healthcare service.
///
/// The element `Encounter.hospitalization`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Encounter.hospitalization",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EncounterHospitalization {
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
    /// The type of hospital re-admission that has occurred (if any). If the value is absent, then
    /// this is not identified as a readmission.
    pub re_admission: Option<Box<CodeableConcept>>,
    /// Diet preferences reported by the patient.
    pub diet_preference: Vec<CodeableConcept>,
    /// Special courtesies (VIP, board member).
    pub special_courtesy: Vec<CodeableConcept>,
    /// Wheelchair, translator, stretcher, etc.
    pub special_arrangement: Vec<CodeableConcept>,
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
    release = R4B,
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
    /// The physical type of the location (usually the level in the location hierachy - bed room
    /// ward etc.).
    pub physical_type: Option<Box<CodeableConcept>>,
    /// Time period during which the patient was present at the location.
    pub period: Option<Box<Period>>,
}
