use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    AdverseEventActuality, AdverseEventStatus, Annotation, CodeableConcept, CodeableReference,
    Extension, Identifier, Meta, Narrative, Period, Reference, Resource, base,
};

/// An event (i.e. any change to current patient status) that may be related to unintended effects
/// on a patient or research participant.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/adverseevent.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdverseEvent {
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
    /// Business identifier for the event.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The current state of the adverse event or potential adverse event.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<AdverseEventStatus>>,
    /// Whether the event actually happened or was a near miss.
    #[fhir(required, summary, modifier)]
    pub actuality: Option<Code<AdverseEventActuality>>,
    /// The overall type of event, intended for search and filtering purposes.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Event or incident that occurred or was averted.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Subject impacted by event.
    #[fhir(required, summary, target = ["Patient", "Group", "Practitioner", "RelatedPerson"])]
    pub subject: Option<Box<Reference>>,
    /// The Encounter associated with the start of the AdverseEvent.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the effect of the AdverseEvent occurred.
    #[fhir(choice = "effect", summary)]
    pub effect: Option<AdverseEventEffect>,
    /// When the event was detected.
    #[fhir(summary)]
    pub detected: Option<DateTime>,
    /// When the event was recorded.
    #[fhir(summary)]
    pub recorded_date: Option<DateTime>,
    /// Effect on the subject due to this event.
    #[fhir(summary, target = ["Condition", "Observation"])]
    pub resulting_effect: Vec<CodeableReference>,
    /// Location where adverse event occurred.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Seriousness or gravity of the event.
    #[fhir(summary)]
    pub seriousness: Option<Box<CodeableConcept>>,
    /// Type of outcome from the adverse event.
    #[fhir(summary)]
    pub outcome: Vec<CodeableConcept>,
    /// Who recorded the adverse event.
    #[fhir(summary, target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson"])]
    pub recorder: Option<Box<Reference>>,
    /// Who was involved in the adverse event or the potential adverse event and what they did.
    #[fhir(summary)]
    pub participant: Vec<AdverseEventParticipant>,
    /// Research study that the subject is enrolled in.
    #[fhir(summary, target = ["ResearchStudy"])]
    pub study: Vec<Reference>,
    /// Considered likely or probable or anticipated in the research study.
    pub expected_in_research_study: Option<Boolean>,
    /// The suspected agent causing the adverse event.
    #[fhir(summary)]
    pub suspect_entity: Vec<AdverseEventSuspectEntity>,
    /// Contributing factors suspected to have increased the probability or severity of the adverse
    /// event.
    #[fhir(
        summary,
        target = [
            "Condition", "Observation", "AllergyIntolerance", "FamilyMemberHistory", "Immunization",
            "Procedure", "Device", "DocumentReference", "MedicationAdministration",
            "MedicationStatement",
        ]
    )]
    pub contributing_factor: Vec<CodeableReference>,
    /// Preventive actions that contributed to avoiding the adverse event.
    #[fhir(
        summary,
        target = [
            "Immunization", "Procedure", "DocumentReference", "MedicationAdministration",
            "MedicationRequest",
        ]
    )]
    pub preventive_action: Vec<CodeableReference>,
    /// Ameliorating actions taken after the adverse event occurred in order to reduce the extent of
    /// harm.
    #[fhir(
        summary,
        target = [
            "Procedure", "DocumentReference", "MedicationAdministration", "MedicationRequest",
        ]
    )]
    pub mitigating_action: Vec<CodeableReference>,
    /// Subject medical history or document relevant to this adverse event.
    #[fhir(
        summary,
        target = [
            "Condition", "Observation", "AllergyIntolerance", "FamilyMemberHistory", "Immunization",
            "Procedure", "DocumentReference", "MedicationAdministration", "MedicationStatement",
            "QuestionnaireResponse",
        ]
    )]
    pub supporting_info: Vec<CodeableReference>,
    /// Comment on adverse event.
    pub note: Vec<Annotation>,
}

/// The types that `AdverseEvent.effect[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum AdverseEventEffect {
    /// `effectDateTime`
    DateTime(DateTime),
    /// `effectPeriod`
    Period(Box<Period>),
}

/// Indicates who or what participated in the adverse event and how they were involved.
///
/// The element `AdverseEvent.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.participant",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdverseEventParticipant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of involvement.
    #[fhir(summary)]
    pub function: Option<Box<CodeableConcept>>,
    /// Who was involved in the adverse event or the potential adverse event.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Device",
            "RelatedPerson", "Group",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}

/// Describes the entity that is suspected to have caused the adverse event.
///
/// The element `AdverseEvent.suspectEntity`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.suspectEntity",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdverseEventSuspectEntity {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Refers to the specific entity that caused the adverse event.
    #[fhir(
        required,
        summary,
        target = [
            "Immunization", "Procedure", "Substance", "SubstanceDefinition", "Medication",
            "MedicationAdministration", "MedicationStatement", "Device",
            "BiologicallyDerivedProduct", "ResearchStudy",
        ]
    )]
    pub instance: Option<Box<CodeableReference>>,
    /// Information on the possible cause of the event.
    #[fhir(summary)]
    pub causality: Option<Box<AdverseEventSuspectEntityCausality>>,
    /// When the suspect entity occurred.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<AdverseEventSuspectEntityOccurrence>,
}

/// Information on the possible cause of the event.
///
/// The element `AdverseEvent.suspectEntity.causality`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.suspectEntity.causality",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdverseEventSuspectEntityCausality {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Method of evaluating the relatedness of the suspected entity to the event.
    #[fhir(summary)]
    pub assessment_method: Option<Box<CodeableConcept>>,
    /// Result of the assessment regarding the relatedness of the suspected entity to the event.
    #[fhir(summary)]
    pub entity_relatedness: Option<Box<CodeableConcept>>,
    /// Author of the information on the possible cause of the event.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Patient", "RelatedPerson"])]
    pub author: Option<Box<Reference>>,
}

/// The types that `AdverseEvent.suspectEntity.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum AdverseEventSuspectEntityOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
}
