use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Age, AllergyIntoleranceCategory, AllergyIntoleranceClinicalStatus,
    AllergyIntoleranceCriticality, AllergyIntoleranceSeverity,
    AllergyIntoleranceVerificationStatus, Annotation, CodeableConcept, CodeableReference,
    Extension, Identifier, Meta, Narrative, Period, Range, Reference, Resource, base,
};

/// Risk of harmful or undesirable physiological response which is specific to an individual and
/// associated with exposure to a substance.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/allergyintolerance.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AllergyIntolerance {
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
    /// External ids for this item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The clinical status of the allergy or intolerance.
    #[fhir(
        summary,
        modifier,
        binding(url = "http://hl7.org/fhir/ValueSet/allergyintolerance-clinical", codes = AllergyIntoleranceClinicalStatus)
    )]
    pub clinical_status: Option<Box<CodeableConcept>>,
    /// Assertion about certainty associated with the propensity, or potential risk, of a reaction
    /// to the identified substance (including pharmaceutical product).
    #[fhir(
        summary,
        modifier,
        binding(url = "http://hl7.org/fhir/ValueSet/allergyintolerance-verification", codes = AllergyIntoleranceVerificationStatus)
    )]
    pub verification_status: Option<Box<CodeableConcept>>,
    /// Identification of the underlying physiological mechanism for the reaction risk.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Category of the identified substance.
    #[fhir(summary)]
    pub category: Vec<Code<AllergyIntoleranceCategory>>,
    /// Estimate of the potential clinical harm, or seriousness, of the reaction to the identified
    /// substance.
    #[fhir(summary)]
    pub criticality: Option<Code<AllergyIntoleranceCriticality>>,
    /// Code that identifies the allergy or intolerance.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Who the allergy or intolerance is for.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Encounter when the allergy or intolerance was asserted.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When allergy or intolerance was identified.
    #[fhir(choice = "onset")]
    pub onset: Option<AllergyIntoleranceOnset>,
    /// Date allergy or intolerance was first recorded.
    pub recorded_date: Option<DateTime>,
    /// Who recorded the sensitivity.
    #[fhir(
        target = ["Practitioner", "PractitionerRole", "Patient", "RelatedPerson", "Organization"]
    )]
    pub recorder: Option<Box<Reference>>,
    /// Source of the information about the allergy.
    #[fhir(summary, target = ["Patient", "RelatedPerson", "Practitioner", "PractitionerRole"])]
    pub asserter: Option<Box<Reference>>,
    /// Date(/time) of last known occurrence of a reaction.
    pub last_reaction_occurrence: Option<DateTime>,
    /// Additional text not captured in other fields.
    pub note: Vec<Annotation>,
    /// Adverse Reaction Events linked to exposure to substance.
    pub reaction: Vec<AllergyIntoleranceReaction>,
}

/// The types that `AllergyIntolerance.onset[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum AllergyIntoleranceOnset {
    /// `onsetDateTime`
    DateTime(DateTime),
    /// `onsetAge`
    Age(Box<Age>),
    /// `onsetPeriod`
    Period(Box<Period>),
    /// `onsetRange`
    Range(Box<Range>),
    /// `onsetString`
    String(FhirString),
}

/// Details about each adverse reaction event linked to exposure to the identified substance.
///
/// The element `AllergyIntolerance.reaction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AllergyIntolerance.reaction",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AllergyIntoleranceReaction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Specific substance or pharmaceutical product considered to be responsible for event.
    pub substance: Option<Box<CodeableConcept>>,
    /// Clinical symptoms/signs associated with the Event.
    #[fhir(required, target = ["Observation"])]
    pub manifestation: Vec<CodeableReference>,
    /// Description of the event as a whole.
    pub description: Option<FhirString>,
    /// Date(/time) when manifestations showed.
    pub onset: Option<DateTime>,
    /// Clinical assessment of the severity of the reaction event as a whole, potentially
    /// considering multiple different manifestations.
    pub severity: Option<Code<AllergyIntoleranceSeverity>>,
    /// How the subject was exposed to the substance.
    pub exposure_route: Option<Box<CodeableConcept>>,
    /// Text about event not captured in other fields.
    pub note: Vec<Annotation>,
}
