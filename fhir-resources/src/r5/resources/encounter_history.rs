use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, CodeableReference, Duration, EncounterStatus, Extension, Identifier, Meta,
    Narrative, Period, Reference, Resource, base,
};

/// A record of significant events/milestones key data throughout the history of an Encounter, often
/// tracked for specific purposes such as billing.
///
/// See <https://hl7.org/fhir/R5/encounterhistory.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct EncounterHistory {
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
    /// The Encounter associated with this set of historic values.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Identifier(s) by which this encounter is known.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// planned | in-progress | on-hold | discharged | completed | cancelled | discontinued |
    /// entered-in-error | unknown.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EncounterStatus>>,
    /// Classification of patient encounter.
    #[fhir(required, summary)]
    pub class: Option<Box<CodeableConcept>>,
    /// Specific type of encounter.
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
    /// The actual start and end time associated with this set of values associated with the
    /// encounter.
    pub actual_period: Option<Box<Period>>,
    /// The planned start date/time (or admission date) of the encounter.
    pub planned_start_date: Option<DateTime>,
    /// The planned end date/time (or discharge date) of the encounter.
    pub planned_end_date: Option<DateTime>,
    /// Actual quantity of time the encounter lasted (less time absent).
    pub length: Option<Box<Duration>>,
    /// Location of the patient at this point in the encounter.
    pub location: Vec<EncounterHistoryLocation>,
}

/// The location of the patient at this point in the encounter, the multiple cardinality permits
/// de-normalizing the levels of the location hierarchy, such as site/ward/room/bed.
///
/// The element `EncounterHistory.location`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EncounterHistory.location",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EncounterHistoryLocation {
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
    /// The physical type of the location (usually the level in the location hierarchy - bed, room,
    /// ward, virtual etc.).
    pub form: Option<Box<CodeableConcept>>,
}
