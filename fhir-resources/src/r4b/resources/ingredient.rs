use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, CodeableReference, Extension, Identifier, IngredientManufacturerRole, Meta,
    Narrative, PublicationStatus, Ratio, RatioRange, Reference, Resource, base,
};

/// An ingredient of a manufactured item or pharmaceutical product.
///
/// See <https://hl7.org/fhir/R4B/ingredient.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "ing-1",
    expr = "(Ingredient.allergenicIndicator.where(value='true').count() + Ingredient.substance.code.reference.count())  < 2",
    human = "If an ingredient is noted as an allergen (allergenicIndicator) then its substance should be a code. If the substance is a SubstanceDefinition, then the allegen information should be documented in that resource"
))]
#[fhir(invariant(
    key = "ing-1-text",
    severity = warning,
    expr = "((Ingredient.allergenicIndicator.where(value='true').count() + Ingredient.substance.code.reference.count())  < 2) implies (allergenicIndicator.where($this = true).empty() or substance.code.reference.empty())",
    human = "If an ingredient is noted as an allergen (allergenicIndicator) then its substance should be a code. If the substance is a SubstanceDefinition, then the allegen information should be documented in that resource"
))]
pub struct Ingredient {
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
    /// An identifier or code by which the ingredient can be referenced.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// The status of this ingredient.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// The product which this ingredient is a constituent part of.
    #[fhir(
        summary,
        target = [
            "MedicinalProductDefinition", "AdministrableProductDefinition",
            "ManufacturedItemDefinition",
        ]
    )]
    pub r#for: Vec<Reference>,
    /// Purpose of the ingredient within the product, e.g. active, inactive.
    #[fhir(required, summary)]
    pub role: Option<Box<CodeableConcept>>,
    /// Precise action within the drug product, e.g. antioxidant, alkalizing agent.
    #[fhir(summary)]
    pub function: Vec<CodeableConcept>,
    /// If the ingredient is a known or suspected allergen.
    #[fhir(summary)]
    pub allergenic_indicator: Option<Boolean>,
    /// An organization that manufactures this ingredient.
    #[fhir(summary)]
    pub manufacturer: Vec<IngredientManufacturer>,
    /// The substance that comprises this ingredient.
    #[fhir(required, summary)]
    pub substance: Option<Box<IngredientSubstance>>,
}

/// The organization(s) that manufacture this ingredient.
///
/// The element `Ingredient.manufacturer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Ingredient.manufacturer",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct IngredientManufacturer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The way in which this manufacturer is associated with the ingredient.
    #[fhir(summary)]
    pub role: Option<Code<IngredientManufacturerRole>>,
    /// An organization that manufactures this ingredient.
    #[fhir(required, summary, target = ["Organization"])]
    pub manufacturer: Option<Box<Reference>>,
}

/// The substance that comprises this ingredient.
///
/// The element `Ingredient.substance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Ingredient.substance",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct IngredientSubstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A code or full resource that represents the ingredient substance.
    #[fhir(required, summary, target = ["SubstanceDefinition"])]
    pub code: Option<Box<CodeableReference>>,
    /// The quantity of substance, per presentation, or per volume or mass, and type of quantity.
    #[fhir(summary)]
    pub strength: Vec<IngredientSubstanceStrength>,
}

/// The quantity of substance in the unit of presentation, or in the volume (or mass) of the single
/// pharmaceutical product or manufactured item.
///
/// The element `Ingredient.substance.strength`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Ingredient.substance.strength",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct IngredientSubstanceStrength {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The quantity of substance in the unit of presentation.
    #[fhir(choice = "presentation", summary)]
    pub presentation: Option<IngredientSubstanceStrengthPresentation>,
    /// Text of either the whole presentation strength or a part of it (rest being in
    /// Strength.presentation as a ratio).
    #[fhir(summary)]
    pub text_presentation: Option<FhirString>,
    /// The strength per unitary volume (or mass).
    #[fhir(choice = "concentration", summary)]
    pub concentration: Option<IngredientSubstanceStrengthConcentration>,
    /// Text of either the whole concentration strength or a part of it (rest being in
    /// Strength.concentration as a ratio).
    #[fhir(summary)]
    pub text_concentration: Option<FhirString>,
    /// When strength is measured at a particular point or distance.
    #[fhir(summary)]
    pub measurement_point: Option<FhirString>,
    /// Where the strength range applies.
    #[fhir(summary)]
    pub country: Vec<CodeableConcept>,
    /// Strength expressed in terms of a reference substance.
    #[fhir(summary)]
    pub reference_strength: Vec<IngredientSubstanceStrengthReferenceStrength>,
}

/// The types that `Ingredient.substance.strength.presentation[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum IngredientSubstanceStrengthPresentation {
    /// `presentationRatio`
    Ratio(Box<Ratio>),
    /// `presentationRatioRange`
    RatioRange(Box<RatioRange>),
}

/// The types that `Ingredient.substance.strength.concentration[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum IngredientSubstanceStrengthConcentration {
    /// `concentrationRatio`
    Ratio(Box<Ratio>),
    /// `concentrationRatioRange`
    RatioRange(Box<RatioRange>),
}

/// Strength expressed in terms of a reference substance.
///
/// The element `Ingredient.substance.strength.referenceStrength`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Ingredient.substance.strength.referenceStrength",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct IngredientSubstanceStrengthReferenceStrength {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Relevant reference substance.
    #[fhir(summary, target = ["SubstanceDefinition"])]
    pub substance: Option<Box<CodeableReference>>,
    /// Strength expressed in terms of a reference substance.
    #[fhir(choice = "strength", required, summary)]
    pub strength: Option<IngredientSubstanceStrengthReferenceStrengthStrength>,
    /// When strength is measured at a particular point or distance.
    #[fhir(summary)]
    pub measurement_point: Option<FhirString>,
    /// Where the strength range applies.
    #[fhir(summary)]
    pub country: Vec<CodeableConcept>,
}

/// The types that `Ingredient.substance.strength.referenceStrength.strength[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum IngredientSubstanceStrengthReferenceStrengthStrength {
    /// `strengthRatio`
    Ratio(Box<Ratio>),
    /// `strengthRatioRange`
    RatioRange(Box<RatioRange>),
}
