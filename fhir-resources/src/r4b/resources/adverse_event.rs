use crate::r4b::prelude::*;
use crate::r4b::{
    AdverseEventActuality, AdverseEventOutcome, AdverseEventSeverity, CodeableConcept, Extension,
    Identifier, Meta, Narrative, Reference, Resource, base,
};

/// Actual or potential/avoided event causing unintended physical injury resulting from or
/// contributed to by medical care, a research study or other healthcare setting factors that
/// requires additional monitoring, treatment, or hospitalization, or that results in death.
///
/// See <https://hl7.org/fhir/R4B/adverseevent.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier for the event.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Whether the event actually happened, or just had the potential to.
    #[fhir(required, summary, modifier)]
    pub actuality: Option<Code<AdverseEventActuality>>,
    /// The overall type of event, intended for search and filtering purposes.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Type of the event itself in relation to the subject.
    #[fhir(summary)]
    pub event: Option<Box<CodeableConcept>>,
    /// Subject impacted by event.
    #[fhir(required, summary, target = ["Patient", "Group", "Practitioner", "RelatedPerson"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter created as part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the event occurred.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// When the event was detected.
    #[fhir(summary)]
    pub detected: Option<DateTime>,
    /// When the event was recorded.
    #[fhir(summary)]
    pub recorded_date: Option<DateTime>,
    /// Effect on the subject due to this event.
    #[fhir(summary, target = ["Condition"])]
    pub resulting_condition: Vec<Reference>,
    /// Location where adverse event occurred.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Seriousness of the event.
    #[fhir(summary)]
    pub seriousness: Option<Box<CodeableConcept>>,
    /// Describes the severity of the adverse event, in relation to the subject.
    #[fhir(
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/adverse-event-severity", codes = AdverseEventSeverity)
    )]
    pub severity: Option<Box<CodeableConcept>>,
    /// Describes the type of outcome from the adverse event.
    #[fhir(
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/adverse-event-outcome", codes = AdverseEventOutcome)
    )]
    pub outcome: Option<Box<CodeableConcept>>,
    /// Who recorded the adverse event.
    #[fhir(summary, target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson"])]
    pub recorder: Option<Box<Reference>>,
    /// Who was involved in the adverse event or the potential adverse event.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Device"])]
    pub contributor: Vec<Reference>,
    /// The suspected agent causing the adverse event.
    #[fhir(summary)]
    pub suspect_entity: Vec<AdverseEventSuspectEntity>,
    /// AdverseEvent.subjectMedicalHistory.
    #[fhir(
        summary,
        target = [
            "Condition", "Observation", "AllergyIntolerance", "FamilyMemberHistory", "Immunization",
            "Procedure", "Media", "DocumentReference",
        ]
    )]
    pub subject_medical_history: Vec<Reference>,
    /// AdverseEvent.referenceDocument.
    #[fhir(summary, target = ["DocumentReference"])]
    pub reference_document: Vec<Reference>,
    /// AdverseEvent.study.
    #[fhir(summary, target = ["ResearchStudy"])]
    pub study: Vec<Reference>,
}

/// Describes the entity that is suspected to have caused the adverse event.
///
/// The element `AdverseEvent.suspectEntity`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.suspectEntity",
    extends = base::BackboneElement,
    release = R4B,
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
            "Immunization", "Procedure", "Substance", "Medication", "MedicationAdministration",
            "MedicationStatement", "Device",
        ]
    )]
    pub instance: Option<Box<Reference>>,
    /// Information on the possible cause of the event.
    #[fhir(summary)]
    pub causality: Vec<AdverseEventSuspectEntityCausality>,
}

/// Information on the possible cause of the event.
///
/// The element `AdverseEvent.suspectEntity.causality`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdverseEvent.suspectEntity.causality",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Assessment of if the entity caused the event.
    #[fhir(summary)]
    pub assessment: Option<Box<CodeableConcept>>,
    /// AdverseEvent.suspectEntity.causalityProductRelatedness.
    #[fhir(summary)]
    pub product_relatedness: Option<FhirString>,
    /// AdverseEvent.suspectEntity.causalityAuthor.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub author: Option<Box<Reference>>,
    /// ProbabilityScale | Bayesian | Checklist.
    #[fhir(summary)]
    pub method: Option<Box<CodeableConcept>>,
}
