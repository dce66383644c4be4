use crate::r4::prelude::*;
use crate::r4::{
    CodeableConcept, Extension, Identifier, Meta, Narrative, Ratio, Reference, Resource, base,
};

/// An ingredient of a manufactured item or pharmaceutical product.
///
/// See <https://hl7.org/fhir/R4/medicinalproductingredient.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicinalProductIngredient {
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
    /// Identifier for the ingredient.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Ingredient role e.g. Active ingredient, excipient.
    #[fhir(required, summary)]
    pub role: Option<Box<CodeableConcept>>,
    /// If the ingredient is a known or suspected allergen.
    #[fhir(summary)]
    pub allergenic_indicator: Option<Boolean>,
    /// Manufacturer of this Ingredient.
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
    /// A specified substance that comprises this ingredient.
    #[fhir(summary)]
    pub specified_substance: Vec<MedicinalProductIngredientSpecifiedSubstance>,
    /// The ingredient substance.
    #[fhir(summary)]
    pub substance: Option<Box<MedicinalProductIngredientSubstance>>,
}

/// A specified substance that comprises this ingredient.
///
/// The element `MedicinalProductIngredient.specifiedSubstance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductIngredient.specifiedSubstance",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductIngredientSpecifiedSubstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The specified substance.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The group of specified substance, e.g. group 1 to 4.
    #[fhir(required, summary)]
    pub group: Option<Box<CodeableConcept>>,
    /// Confidentiality level of the specified substance as the ingredient.
    #[fhir(summary)]
    pub confidentiality: Option<Box<CodeableConcept>>,
    /// Quantity of the substance or specified substance present in the manufactured item or
    /// pharmaceutical product.
    #[fhir(summary)]
    pub strength: Vec<MedicinalProductIngredientSpecifiedSubstanceStrength>,
}

/// Quantity of the substance or specified substance present in the manufactured item or
/// pharmaceutical product.
///
/// The element `MedicinalProductIngredient.specifiedSubstance.strength`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductIngredient.specifiedSubstance.strength",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductIngredientSpecifiedSubstanceStrength {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The quantity of substance in the unit of presentation, or in the volume (or mass) of the
    /// single pharmaceutical product or manufactured item.
    #[fhir(required, summary)]
    pub presentation: Option<Box<Ratio>>,
    /// A lower limit for the quantity of substance in the unit of presentation. For use when there
    /// is a range of strengths, this is the lower limit, with the presentation attribute becoming
    /// the upper limit.
    #[fhir(summary, modifier)]
    pub presentation_low_limit: Option<Box<Ratio>>,
    /// The strength per unitary volume (or mass).
    #[fhir(summary)]
    pub concentration: Option<Box<Ratio>>,
    /// A lower limit for the strength per unitary volume (or mass), for when there is a range. The
    /// concentration attribute then becomes the upper limit.
    #[fhir(summary, modifier)]
    pub concentration_low_limit: Option<Box<Ratio>>,
    /// For when strength is measured at a particular point or distance.
    #[fhir(summary)]
    pub measurement_point: Option<FhirString>,
    /// The country or countries for which the strength range applies.
    #[fhir(summary)]
    pub country: Vec<CodeableConcept>,
    /// Strength expressed in terms of a reference substance.
    #[fhir(summary)]
    pub reference_strength:
        Vec<MedicinalProductIngredientSpecifiedSubstanceStrengthReferenceStrength>,
}

/// Strength expressed in terms of a reference substance.
///
/// The element `MedicinalProductIngredient.specifiedSubstance.strength.referenceStrength`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductIngredient.specifiedSubstance.strength.referenceStrength",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductIngredientSpecifiedSubstanceStrengthReferenceStrength {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Relevant reference substance.
    #[fhir(summary)]
    pub substance: Option<Box<CodeableConcept>>,
    /// Strength expressed in terms of a reference substance.
    #[fhir(required, summary)]
    pub strength: Option<Box<Ratio>>,
    /// Strength expressed in terms of a reference substance.
    #[fhir(summary)]
    pub strength_low_limit: Option<Box<Ratio>>,
    /// For when strength is measured at a particular point or distance.
    #[fhir(summary)]
    pub measurement_point: Option<FhirString>,
    /// The country or countries for which the strength range applies.
    #[fhir(summary)]
    pub country: Vec<CodeableConcept>,
}

/// The ingredient substance.
///
/// The element `MedicinalProductIngredient.substance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductIngredient.substance",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductIngredientSubstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The ingredient substance.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Quantity of the substance or specified substance present in the manufactured item or
    /// pharmaceutical product.
    #[fhir(summary)]
    pub strength: Vec<MedicinalProductIngredientSpecifiedSubstanceStrength>,
}
