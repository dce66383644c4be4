use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Extension, Identifier, Meta,
    Narrative, NutritionProductStatus, Quantity, Ratio, Reference, Resource, base,
};

/// A food or fluid product that is consumed by patients.
///
/// See <https://hl7.org/fhir/R4B/nutritionproduct.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The current state of the product.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<NutritionProductStatus>>,
    /// A category or class of the nutrition product (halal, kosher, gluten free, vegan, etc).
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// A code designating a specific type of nutritional product.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Manufacturer, representative or officially responsible for the product.
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
    /// The product's nutritional information expressed by the nutrients.
    #[fhir(summary)]
    pub nutrient: Vec<NutritionProductNutrient>,
    /// Ingredients contained in this product.
    pub ingredient: Vec<NutritionProductIngredient>,
    /// Known or suspected allergens that are a part of this product.
    #[fhir(target = ["Substance"])]
    pub known_allergen: Vec<CodeableReference>,
    /// Specifies descriptive properties of the nutrition product.
    pub product_characteristic: Vec<NutritionProductProductCharacteristic>,
    /// One or several physical instances or occurrences of the nutrition product.
    pub instance: Option<Box<NutritionProductInstance>>,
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
    release = R4B,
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
    #[fhir(target = ["Substance"])]
    pub item: Option<Box<CodeableReference>>,
    /// The amount of nutrient expressed in one or more units: X per pack / per serving / per dose.
    pub amount: Vec<Ratio>,
}

/// Ingredients contained in this product.
///
/// The element `NutritionProduct.ingredient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionProduct.ingredient",
    extends = base::BackboneElement,
    release = R4B,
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
    #[fhir(summary)]
    pub amount: Vec<Ratio>,
}

/// Specifies descriptive properties of the nutrition product.
///
/// The element `NutritionProduct.productCharacteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionProduct.productCharacteristic",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionProductProductCharacteristic {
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
    pub value: Option<NutritionProductProductCharacteristicValue>,
}

/// The types that `NutritionProduct.productCharacteristic.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionProductProductCharacteristicValue {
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
    release = R4B,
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
    /// The identifier for the physical instance, typically a serial number.
    pub identifier: Vec<Identifier>,
    /// The identification of the batch or lot of the product.
    pub lot_number: Option<FhirString>,
    /// The expiry date or date and time for the product.
    pub expiry: Option<DateTime>,
    /// The date until which the product is expected to be good for consumption.
    pub use_by: Option<DateTime>,
}
