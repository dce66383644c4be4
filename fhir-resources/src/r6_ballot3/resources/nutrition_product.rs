use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Extension, Identifier, Meta,
    Narrative, NutritionProductStatus, Quantity, Ratio, Reference, Resource, base,
};

/// A food or supplement that is consumed by patients.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/nutritionproduct.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionProduct {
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
    /// A code that can identify the product.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The current state of the product.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<NutritionProductStatus>>,
    /// Broad product groups, like Fruit, Grain, Beverages, or Vegetables Products.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Manufacturer, representative or person officially responsible for the product.
    #[fhir(summary, target = ["Organization", "RelatedPerson"])]
    pub manufacturer: Vec<Reference>,
    /// The product's nutritional information expressed by the nutrients.
    #[fhir(summary)]
    pub nutrient: Vec<NutritionProductNutrient>,
    /// Textual description of product ingredients.
    pub ingredient_summary: Option<Markdown>,
    /// Ingredients contained in this product.
    pub ingredient: Vec<NutritionProductIngredient>,
    /// The amount of energy present in the product expressed in kilocalories or kilojoules.
    pub energy: Option<Box<Quantity>>,
    /// Specifies descriptive properties of the nutrition product.
    pub characteristic: Vec<NutritionProductCharacteristic>,
    /// One or several physical instances or occurrences of the nutrition product.
    pub instance: Vec<NutritionProductInstance>,
    /// Comments made about the product.
    pub note: Vec<Annotation>,
}

/// The product's nutritional information expressed by the nutrients.
///
/// The element `NutritionProduct.nutrient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionProduct.nutrient",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionProductNutrient {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The (relevant) nutrients in the product.
    #[fhir(required, summary, target = ["SubstanceDefinition"])]
    pub item: Option<Box<CodeableReference>>,
    /// The amount of nutrient present in the product.
    #[fhir(choice = "amount")]
    pub amount: Option<NutritionProductNutrientAmount>,
}

/// The types that `NutritionProduct.nutrient.amount[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionProductNutrientAmount {
    /// `amountRatio`
    Ratio(Box<Ratio>),
    /// `amountQuantity`
    Quantity(Box<Quantity>),
}

/// Ingredients contained in this product.
///
/// The element `NutritionProduct.ingredient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionProduct.ingredient",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionProductIngredient {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The ingredient contained in the product.
    #[fhir(required, summary, target = ["NutritionProduct"])]
    pub item: Option<Box<CodeableReference>>,
    /// The amount of ingredient that is in the product.
    #[fhir(choice = "amount", summary)]
    pub amount: Option<NutritionProductIngredientAmount>,
    /// A known or suspected allergenic and/or substance that is associated with an intolerance.
    pub allergen: Option<Boolean>,
}

/// The types that `NutritionProduct.ingredient.amount[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionProductIngredientAmount {
    /// `amountRatio`
    Ratio(Box<Ratio>),
    /// `amountQuantity`
    Quantity(Box<Quantity>),
}

/// Specifies descriptive properties of the nutrition product.
///
/// The element `NutritionProduct.characteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionProduct.characteristic",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionProductCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code specifying the type of characteristic.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The value of the characteristic.
    #[fhir(choice = "value", required)]
    pub value: Option<NutritionProductCharacteristicValue>,
}

/// The types that `NutritionProduct.characteristic.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionProductCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueString`
    String(FhirString),
    /// `valueQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `valueBase64Binary`
    Base64Binary(Base64Binary),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueBoolean`
    Boolean(Boolean),
}

/// Conveys instance-level information about this product item.
///
/// The element `NutritionProduct.instance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionProduct.instance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionProductInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The amount of items or instances.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// The identifier for the physical instance, typically a serial number or manufacturer number.
    pub identifier: Vec<Identifier>,
    /// The name or brand for the specific product.
    pub name: Option<FhirString>,
    /// The identification of the batch or lot of the product.
    pub lot_number: Option<FhirString>,
    /// The expiry date or date and time for the product.
    pub expiry: Option<DateTime>,
    /// The date until which the product is expected to be good for consumption.
    pub use_by: Option<DateTime>,
    /// An identifier of the donation, collection, or pooling event from which biological material
    /// in this nutrition product was derived.
    pub biological_source_event: Option<Box<Identifier>>,
}
