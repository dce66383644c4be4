use crate::r4::prelude::*;
use crate::r4::{CodeableConcept, Extension, Meta, Narrative, Reference, Resource, base};

/// The interactions of the medicinal product with other medicinal products, or other forms of
/// interactions.
///
/// See <https://hl7.org/fhir/R4/medicinalproductinteraction.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicinalProductInteraction {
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
    /// The medication for which this is a described interaction.
    #[fhir(summary, target = ["MedicinalProduct", "Medication", "Substance"])]
    pub subject: Vec<Reference>,
    /// The interaction described.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// The specific medication, food or laboratory test that interacts.
    #[fhir(summary)]
    pub interactant: Vec<MedicinalProductInteractionInteractant>,
    /// The type of the interaction e.g. drug-drug interaction, drug-food interaction, drug-lab test
    /// interaction.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The effect of the interaction, for example "reduced gastric absorption of primary
    /// medication".
    #[fhir(summary)]
    pub effect: Option<Box<CodeableConcept>>,
    /// The incidence of the interaction, e.g. theoretical, observed.
    #[fhir(summary)]
    pub incidence: Option<Box<CodeableConcept>>,
    /// Actions for managing the interaction.
    #[fhir(summary)]
    pub management: Option<Box<CodeableConcept>>,
}

/// The specific medication, food or laboratory test that interacts.
///
/// The element `MedicinalProductInteraction.interactant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductInteraction.interactant",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductInteractionInteractant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The specific medication, food or laboratory test that interacts.
    #[fhir(choice = "item", required, summary)]
    pub item: Option<MedicinalProductInteractionInteractantItem>,
}

/// The types that `MedicinalProductInteraction.interactant.item[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicinalProductInteractionInteractantItem {
    /// `itemReference`
    #[fhir(target = ["MedicinalProduct", "Medication", "Substance", "ObservationDefinition"])]
    Reference(Box<Reference>),
    /// `itemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}
