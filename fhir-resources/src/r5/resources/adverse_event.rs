use crate::r5::prelude::*;
use crate::r5::{
    AdverseEventActuality, AdverseEventStatus, Annotation, CodeableConcept, Extension, Identifier,
    Meta, Narrative, Period, Reference, Resource, Timing, base,
};

/// An event (i.e. any change to current patient status) that may be related to unintended effects
/// on a patient or research participant.
///
/// See <https://hl7.org/fhir/R5/adverseevent.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(
        required,
        summary,
        target = ["Patient", "Group", "Practitioner", "RelatedPerson", "ResearchSubject"]
    )]
    pub subject: Option<Box<Reference>>,
    /// The Encounter associated with the start of the AdverseEvent.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the event occurred.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<AdverseEventOccurrence>,
    /// When the event was detected.
    #[fhir(summary)]
    pub detected: Option<DateTime>,
    /// When the event was recorded.
    #[fhir(summary)]
    pub recorded_date: Option<DateTime>,
    /// Effect on the subject due to this event.
    #[fhir(summary, target = ["Condition", "Observation"])]
    pub resulting_effect: Vec<Reference>,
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
    #[fhir(
        summary,
        target = [
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "ResearchSubject",
        ]
    )]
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
    #[fhir(summary)]
    pub contributing_factor: Vec<AdverseEventContributingFactor>,
    /// Preventive actions that contributed to avoiding the adverse event.
    #[fhir(summary)]
    pub preventive_action: Vec<AdverseEventPreventiveAction>,
    /// Ameliorating actions taken after the adverse event occured in order to reduce the extent of
    /// harm.
    #[fhir(summary)]
    pub mitigating_action: Vec<AdverseEventMitigatingAction>,
    /// Supporting information relevant to the event.
    #[fhir(summary)]
    pub supporting_info: Vec<AdverseEventSupportingInfo>,
    /// Comment on adverse event.
    #[fhir(summary)]
    pub note: Vec<Annotation>,
}

/// The types that `AdverseEvent.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum AdverseEventOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

/// Indicates who or what participated in the adverse event and how they were involved.
///
/// The element `AdverseEvent.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.participant",
    extends = base::BackboneElement,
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
            "RelatedPerson", "ResearchSubject",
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
    #[fhir(choice = "instance", required, summary)]
    pub instance: Option<AdverseEventSuspectEntityInstance>,
    /// Information on the possible cause of the event.
    #[fhir(summary)]
    pub causality: Option<Box<AdverseEventSuspectEntityCausality>>,
}

/// The types that `AdverseEvent.suspectEntity.instance[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum AdverseEventSuspectEntityInstance {
    /// `instanceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `instanceReference`
    #[fhir(
        target = [
            "Immunization", "Procedure", "Substance", "Medication", "MedicationAdministration",
            "MedicationStatement", "Device", "BiologicallyDerivedProduct", "ResearchStudy",
        ]
    )]
    Reference(Box<Reference>),
}

/// Information on the possible cause of the event.
///
/// The element `AdverseEvent.suspectEntity.causality`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.suspectEntity.causality",
    extends = base::BackboneElement,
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
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Patient", "RelatedPerson", "ResearchSubject",
        ]
    )]
    pub author: Option<Box<Reference>>,
}

/// The contributing factors suspected to have increased the probability or severity of the adverse
/// event.
///
/// The element `AdverseEvent.contributingFactor`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.contributingFactor",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdverseEventContributingFactor {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Item suspected to have increased the probability or severity of the adverse event.
    #[fhir(choice = "item", required, summary)]
    pub item: Option<AdverseEventContributingFactorItem>,
}

/// The types that `AdverseEvent.contributingFactor.item[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum AdverseEventContributingFactorItem {
    /// `itemReference`
    #[fhir(
        target = [
            "Condition", "Observation", "AllergyIntolerance", "FamilyMemberHistory", "Immunization",
            "Procedure", "Device", "DeviceUsage", "DocumentReference", "MedicationAdministration",
            "MedicationStatement",
        ]
    )]
    Reference(Box<Reference>),
    /// `itemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// Preventive actions that contributed to avoiding the adverse event.
///
/// The element `AdverseEvent.preventiveAction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.preventiveAction",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdverseEventPreventiveAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Action that contributed to avoiding the adverse event.
    #[fhir(choice = "item", required, summary)]
    pub item: Option<AdverseEventPreventiveActionItem>,
}

/// The types that `AdverseEvent.preventiveAction.item[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum AdverseEventPreventiveActionItem {
    /// `itemReference`
    #[fhir(
        target = [
            "Immunization", "Procedure", "DocumentReference", "MedicationAdministration",
            "MedicationRequest",
        ]
    )]
    Reference(Box<Reference>),
    /// `itemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// The ameliorating action taken after the adverse event occured in order to reduce the extent of
/// harm.
///
/// The element `AdverseEvent.mitigatingAction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.mitigatingAction",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdverseEventMitigatingAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Ameliorating action taken after the adverse event occured in order to reduce the extent of
    /// harm.
    #[fhir(choice = "item", required, summary)]
    pub item: Option<AdverseEventMitigatingActionItem>,
}

/// The types that `AdverseEvent.mitigatingAction.item[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum AdverseEventMitigatingActionItem {
    /// `itemReference`
    #[fhir(
        target = [
            "Procedure", "DocumentReference", "MedicationAdministration", "MedicationRequest",
        ]
    )]
    Reference(Box<Reference>),
    /// `itemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// Supporting information relevant to the event.
///
/// The element `AdverseEvent.supportingInfo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.supportingInfo",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdverseEventSupportingInfo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Subject medical history or document relevant to this adverse event.
    #[fhir(choice = "item", required, summary)]
    pub item: Option<AdverseEventSupportingInfoItem>,
}

/// The types that `AdverseEvent.supportingInfo.item[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum AdverseEventSupportingInfoItem {
    /// `itemReference`
    #[fhir(
        target = [
            "Condition", "Observation", "AllergyIntolerance", "FamilyMemberHistory", "Immunization",
            "Procedure", "DocumentReference", "MedicationAdministration", "MedicationStatement",
            "QuestionnaireResponse",
        ]
    )]
    Reference(Box<Reference>),
    /// `itemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}
