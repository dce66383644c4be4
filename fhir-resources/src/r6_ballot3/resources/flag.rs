use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Extension, FlagStatus, Identifier, Meta, Narrative, Period, Reference,
    Resource, base,
};

/// Prospective warnings of potential issues when providing care to the patient.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/flag.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Flag {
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
    /// Business identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Supports basic workflow.
    #[fhir(summary, modifier)]
    pub status: Option<Code<FlagStatus>>,
    /// Clinical, administrative, etc.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Coded or textual message to display to user.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Who/What is flag about?
    #[fhir(
        required,
        summary,
        target = [
            "Patient", "RelatedPerson", "Location", "Group", "Organization", "Practitioner",
            "PractitionerRole", "PlanDefinition", "Medication", "Procedure",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// Time period when flag is active.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Alert relevant during encounter.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Flag creator.
    #[fhir(
        summary,
        target = [
            "Device", "Organization", "Patient", "RelatedPerson", "Practitioner",
            "PractitionerRole",
        ]
    )]
    pub author: Option<Box<Reference>>,
    /// Extra information to use in context of the flag.
    #[fhir(
        target = ["Condition", "Procedure", "AllergyIntolerance", "Observation", "RiskAssessment"]
    )]
    pub supporting_info: Vec<Reference>,
}
