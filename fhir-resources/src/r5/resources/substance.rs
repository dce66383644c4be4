use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, CodeableReference, Extension, FhirSubstanceStatus, Identifier, Meta,
    Narrative, Quantity, Ratio, Reference, Resource, base,
};

/// A homogeneous material with a definite composition.
///
/// See <https://hl7.org/fhir/R5/substance.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Substance {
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
    /// Unique identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Is this an instance of a substance or a kind of one.
    #[fhir(required, summary, modifier)]
    pub instance: Option<Boolean>,
    /// A code to indicate if the substance is actively used.
    #[fhir(summary, modifier)]
    pub status: Option<Code<FhirSubstanceStatus>>,
    /// What class/type of substance this is.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// What substance this is.
    #[fhir(required, summary, target = ["SubstanceDefinition"])]
    pub code: Option<Box<CodeableReference>>,
    /// Textual description of the substance, comments.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// When no longer valid to use.
    #[fhir(summary)]
    pub expiry: Option<DateTime>,
    /// Amount of substance in the package.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub quantity: Option<Box<Quantity>>,
    /// Composition information about the substance.
    #[fhir(summary)]
    pub ingredient: Vec<SubstanceIngredient>,
}

/// A substance can be composed of other substances.
///
/// The element `Substance.ingredient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Substance.ingredient",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceIngredient {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Optional amount (concentration).
    #[fhir(summary)]
    pub quantity: Option<Box<Ratio>>,
    /// A component of the substance.
    #[fhir(choice = "substance", required, summary)]
    pub substance: Option<SubstanceIngredientSubstance>,
}

/// The types that `Substance.ingredient.substance[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceIngredientSubstance {
    /// `substanceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `substanceReference`
    #[fhir(target = ["Substance"])]
    Reference(Box<Reference>),
}
