use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Extension, Identifier, Meta, Narrative, Quantity, Ratio,
    Reference, RequestIntent, RequestStatus, Resource, Timing, base,
};

/// A request to supply a diet, formula feeding (enteral) or oral nutritional supplement to a
/// patient/resident.
///
/// See <https://hl7.org/fhir/R4B/nutritionorder.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "nor-1",
    severity = warning,
    expr = "oralDiet.exists() or supplement.exists() or enteralFormula.exists()",
    human = "Nutrition Order SHALL contain either Oral Diet , Supplement, or Enteral Formula class"
))]
pub struct NutritionOrder {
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
    /// Identifiers assigned to this order.
    pub identifier: Vec<Identifier>,
    /// Instantiates FHIR protocol or definition.
    #[fhir(summary)]
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    #[fhir(summary)]
    pub instantiates_uri: Vec<Uri>,
    /// Instantiates protocol or definition.
    pub instantiates: Vec<Uri>,
    /// The workflow status of the nutrition order/request.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<RequestStatus>>,
    /// Indicates the level of authority/intentionality associated with the NutrionOrder and where
    /// the request fits into the workflow chain.
    #[fhir(required, summary, modifier)]
    pub intent: Option<Code<RequestIntent>>,
    /// The person who requires the diet, formula or nutritional supplement.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// The encounter associated with this nutrition order.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Date and time the nutrition order was requested.
    #[fhir(required, summary)]
    pub date_time: Option<DateTime>,
    /// Who ordered the diet, formula or nutritional supplement.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub orderer: Option<Box<Reference>>,
    /// List of the patient's food and nutrition-related allergies and intolerances.
    #[fhir(target = ["AllergyIntolerance"])]
    pub allergy_intolerance: Vec<Reference>,
    /// Order-specific modifier about the type of food that should be given.
    pub food_preference_modifier: Vec<CodeableConcept>,
    /// Order-specific modifier about the type of food that should not be given.
    pub exclude_food_modifier: Vec<CodeableConcept>,
    /// Oral diet components.
    pub oral_diet: Option<Box<NutritionOrderOralDiet>>,
    /// Supplement components.
    pub supplement: Vec<NutritionOrderSupplement>,
    /// Enteral formula components.
    pub enteral_formula: Option<Box<NutritionOrderEnteralFormula>>,
    /// Comments.
    pub note: Vec<Annotation>,
}

/// Diet given orally in contrast to enteral (tube) feeding.
///
/// The element `NutritionOrder.oralDiet`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.oralDiet",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderOralDiet {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of oral diet or diet restrictions that describe what can be consumed orally.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Scheduled frequency of diet.
    pub schedule: Vec<Timing>,
    /// Required nutrient modifications.
    pub nutrient: Vec<NutritionOrderOralDietNutrient>,
    /// Required texture modifications.
    pub texture: Vec<NutritionOrderOralDietTexture>,
    /// The required consistency of fluids and liquids provided to the patient.
    pub fluid_consistency_type: Vec<CodeableConcept>,
    /// Instructions or additional information about the oral diet.
    #[fhir(summary)]
    pub instruction: Option<FhirString>,
}

/// Class that defines the quantity and type of nutrient modifications (for example carbohydrate,
/// fiber or sodium) required for the oral diet.
///
/// The element `NutritionOrder.oralDiet.nutrient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.oralDiet.nutrient",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderOralDietNutrient {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of nutrient that is being modified.
    pub modifier: Option<Box<CodeableConcept>>,
    /// Quantity of the specified nutrient.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub amount: Option<Box<Quantity>>,
}

/// Class that describes any texture modifications required for the patient to safely consume
/// various types of solid foods.
///
/// The element `NutritionOrder.oralDiet.texture`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.oralDiet.texture",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderOralDietTexture {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code to indicate how to alter the texture of the foods, e.g. pureed.
    pub modifier: Option<Box<CodeableConcept>>,
    /// Concepts that are used to identify an entity that is ingested for nutritional purposes.
    pub food_type: Option<Box<CodeableConcept>>,
}

/// Oral nutritional products given in order to add further nutritional value to the patient's diet.
///
/// The element `NutritionOrder.supplement`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.supplement",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderSupplement {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of supplement product requested.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Product or brand name of the nutritional supplement.
    pub product_name: Option<FhirString>,
    /// Scheduled frequency of supplement.
    pub schedule: Vec<Timing>,
    /// Amount of the nutritional supplement.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Instructions or additional information about the oral supplement.
    #[fhir(summary)]
    pub instruction: Option<FhirString>,
}

/// Feeding provided through the gastrointestinal tract via a tube, catheter, or stoma that delivers
/// nutrition distal to the oral cavity.
///
/// The element `NutritionOrder.enteralFormula`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.enteralFormula",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderEnteralFormula {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of enteral or infant formula.
    #[fhir(summary)]
    pub base_formula_type: Option<Box<CodeableConcept>>,
    /// Product or brand name of the enteral or infant formula.
    pub base_formula_product_name: Option<FhirString>,
    /// Type of modular component to add to the feeding.
    pub additive_type: Option<Box<CodeableConcept>>,
    /// Product or brand name of the modular additive.
    pub additive_product_name: Option<FhirString>,
    /// Amount of energy per specified volume that is required.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub caloric_density: Option<Box<Quantity>>,
    /// How the formula should enter the patient's gastrointestinal tract.
    pub routeof_administration: Option<Box<CodeableConcept>>,
    /// Formula feeding instruction as structured data.
    pub administration: Vec<NutritionOrderEnteralFormulaAdministration>,
    /// Upper limit on formula volume per unit of time.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub max_volume_to_deliver: Option<Box<Quantity>>,
    /// Formula feeding instructions expressed as text.
    #[fhir(summary)]
    pub administration_instruction: Option<FhirString>,
}

/// Formula administration instructions as structured data.
///
/// The element `NutritionOrder.enteralFormula.administration`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.enteralFormula.administration",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderEnteralFormulaAdministration {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Scheduled frequency of enteral feeding.
    pub schedule: Option<Box<Timing>>,
    /// The volume of formula to provide.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Speed with which the formula is provided per period of time.
    #[fhir(choice = "rate")]
    pub rate: Option<NutritionOrderEnteralFormulaAdministrationRate>,
}

/// The types that `NutritionOrder.enteralFormula.administration.rate[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionOrderEnteralFormulaAdministrationRate {
    /// `rateQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `rateRatio`
    Ratio(Box<Ratio>),
}
