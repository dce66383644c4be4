use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, FhirSubstanceStatus, Identifier, Meta, Narrative, Quantity, Ratio,
    Reference, Resource, base,
};

/// A homogeneous material with a definite composition.
///
/// See <https://hl7.org/fhir/R4B/substance.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// A code to indicate if the substance is actively used.
    #[fhir(summary, modifier)]
    pub status: Option<Code<FhirSubstanceStatus>>,
    /// What class/type of substance this is.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// What substance this is.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Textual description of the substance, comments.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// If this describes a specific package/container of the substance.
    #[fhir(summary)]
    pub instance: Vec<SubstanceInstance>,
    /// Composition information about the substance.
    #[fhir(summary)]
    pub ingredient: Vec<SubstanceIngredient>,
}

/// Substance may be used to describe a kind of substance, or a specific package/container of the
/// substance: an instance.
///
/// The element `Substance.instance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Substance.instance",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifier of the package/container.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// When no longer valid to use.
    #[fhir(summary)]
    pub expiry: Option<DateTime>,
    /// Amount of substance in the package.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub quantity: Option<Box<Quantity>>,
}

/// A substance can be composed of other substances.
///
/// The element `Substance.ingredient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Substance.ingredient",
    extends = base::BackboneElement,
    release = R4B,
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceIngredientSubstance {
    /// `substanceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `substanceReference`
    #[fhir(target = ["Substance"])]
    Reference(Box<Reference>),
}
