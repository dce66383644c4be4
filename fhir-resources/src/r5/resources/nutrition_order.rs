use crate::r5::prelude::*;
use crate::r5::{
    Annotation, CodeableConcept, CodeableReference, Extension, Identifier, Meta, Narrative,
    Quantity, Ratio, Reference, RequestIntent, RequestPriority, RequestStatus, Resource, Timing,
    base,
};

/// A request to supply a diet, formula feeding (enteral) or oral nutritional supplement to a
/// patient/resident.
///
/// See <https://hl7.org/fhir/R5/nutritionorder.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(summary, modifier)]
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
    /// What this order fulfills.
    #[fhir(target = ["CarePlan", "NutritionOrder", "ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// Composite Request ID.
    #[fhir(summary)]
    pub group_identifier: Option<Box<Identifier>>,
    /// The workflow status of the nutrition order/request.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<RequestStatus>>,
    /// Indicates the level of authority/intentionality associated with the NutrionOrder and where
    /// the request fits into the workflow chain.
    #[fhir(required, summary, modifier)]
    pub intent: Option<Code<RequestIntent>>,
    /// Indicates how quickly the Nutrition Order should be addressed with respect to other
    /// requests.
    pub priority: Option<Code<RequestPriority>>,
    /// Who requires the diet, formula or nutritional supplement.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// The encounter associated with this nutrition order.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Information to support fulfilling of the nutrition order.
    pub supporting_information: Vec<Reference>,
    /// Date and time the nutrition order was requested.
    #[fhir(required, summary)]
    pub date_time: Option<DateTime>,
    /// Who ordered the diet, formula or nutritional supplement.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub orderer: Option<Box<Reference>>,
    /// Who is desired to perform the administration of what is being ordered.
    #[fhir(
        target = [
            "CareTeam", "Practitioner", "PractitionerRole", "RelatedPerson", "Patient",
            "Organization",
        ]
    )]
    pub performer: Vec<CodeableReference>,
    /// List of the patient's food and nutrition-related allergies and intolerances.
    #[fhir(target = ["AllergyIntolerance"])]
    pub allergy_intolerance: Vec<Reference>,
    /// Order-specific modifier about the type of food that should be given.
    pub food_preference_modifier: Vec<CodeableConcept>,
    /// Order-specific modifier about the type of food that should not be given.
    pub exclude_food_modifier: Vec<CodeableConcept>,
    /// Capture when a food item is brought in by the patient and/or family.
    pub outside_food_allowed: Option<Boolean>,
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
    /// Scheduling information for oral diets.
    pub schedule: Option<Box<NutritionOrderOralDietSchedule>>,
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

/// Schedule information for an oral diet.
///
/// The element `NutritionOrder.oralDiet.schedule`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.oralDiet.schedule",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderOralDietSchedule {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Scheduled frequency of diet.
    pub timing: Vec<Timing>,
    /// Take 'as needed'.
    pub as_needed: Option<Boolean>,
    /// Take 'as needed' for x.
    pub as_needed_for: Option<Box<CodeableConcept>>,
}

/// Class that defines the quantity and type of nutrient modifications (for example carbohydrate,
/// fiber or sodium) required for the oral diet.
///
/// The element `NutritionOrder.oralDiet.nutrient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.oralDiet.nutrient",
    extends = base::BackboneElement,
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
    #[fhir(summary, target = ["NutritionProduct"])]
    pub r#type: Option<Box<CodeableReference>>,
    /// Product or brand name of the nutritional supplement.
    pub product_name: Option<FhirString>,
    /// Scheduling information for supplements.
    pub schedule: Option<Box<NutritionOrderSupplementSchedule>>,
    /// Amount of the nutritional supplement.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Instructions or additional information about the oral supplement.
    #[fhir(summary)]
    pub instruction: Option<FhirString>,
}

/// Schedule information for a supplement.
///
/// The element `NutritionOrder.supplement.schedule`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.supplement.schedule",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderSupplementSchedule {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Scheduled frequency of diet.
    pub timing: Vec<Timing>,
    /// Take 'as needed'.
    pub as_needed: Option<Boolean>,
    /// Take 'as needed' for x.
    pub as_needed_for: Option<Box<CodeableConcept>>,
}

/// Feeding provided through the gastrointestinal tract via a tube, catheter, or stoma that delivers
/// nutrition distal to the oral cavity.
///
/// The element `NutritionOrder.enteralFormula`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.enteralFormula",
    extends = base::BackboneElement,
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
    #[fhir(summary, target = ["NutritionProduct"])]
    pub base_formula_type: Option<Box<CodeableReference>>,
    /// Product or brand name of the enteral or infant formula.
    pub base_formula_product_name: Option<FhirString>,
    /// Intended type of device for the administration.
    #[fhir(target = ["DeviceDefinition"])]
    pub delivery_device: Vec<CodeableReference>,
    /// Components to add to the feeding.
    pub additive: Vec<NutritionOrderEnteralFormulaAdditive>,
    /// Amount of energy per specified volume that is required.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub caloric_density: Option<Box<Quantity>>,
    /// How the formula should enter the patient's gastrointestinal tract.
    pub route_of_administration: Option<Box<CodeableConcept>>,
    /// Formula feeding instruction as structured data.
    pub administration: Vec<NutritionOrderEnteralFormulaAdministration>,
    /// Upper limit on formula volume per unit of time.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub max_volume_to_deliver: Option<Box<Quantity>>,
    /// Formula feeding instructions expressed as text.
    #[fhir(summary)]
    pub administration_instruction: Option<Markdown>,
}

/// Indicates modular components to be provided in addition or mixed with the base formula.
///
/// The element `NutritionOrder.enteralFormula.additive`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.enteralFormula.additive",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderEnteralFormulaAdditive {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of modular component to add to the feeding.
    #[fhir(target = ["NutritionProduct"])]
    pub r#type: Option<Box<CodeableReference>>,
    /// Product or brand name of the modular additive.
    pub product_name: Option<FhirString>,
    /// Amount of additive to be given or mixed in.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
}

/// Formula administration instructions as structured data.
///
/// The element `NutritionOrder.enteralFormula.administration`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.enteralFormula.administration",
    extends = base::BackboneElement,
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
    /// Scheduling information for enteral formula products.
    pub schedule: Option<Box<NutritionOrderEnteralFormulaAdministrationSchedule>>,
    /// The volume of formula to provide.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Speed with which the formula is provided per period of time.
    #[fhir(choice = "rate")]
    pub rate: Option<NutritionOrderEnteralFormulaAdministrationRate>,
}

/// Schedule information for an enteral formula.
///
/// The element `NutritionOrder.enteralFormula.administration.schedule`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.enteralFormula.administration.schedule",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderEnteralFormulaAdministrationSchedule {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Scheduled frequency of enteral formula.
    pub timing: Vec<Timing>,
    /// Take 'as needed'.
    pub as_needed: Option<Boolean>,
    /// Take 'as needed' for x.
    pub as_needed_for: Option<Box<CodeableConcept>>,
}

/// The types that `NutritionOrder.enteralFormula.administration.rate[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionOrderEnteralFormulaAdministrationRate {
    /// `rateQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `rateRatio`
    Ratio(Box<Ratio>),
}
