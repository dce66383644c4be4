use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, Extension, Identifier, Meta, Narrative,
    Quantity, Ratio, Reference, RequestIntent, RequestPriority, RequestStatus, Resource, Timing,
    base,
};

/// A request to supply a diet, formula feeding (enteral) or oral nutritional supplement to an
/// individual or group.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/nutritionorder.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "nor-1",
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
    /// What this order fulfills.
    #[fhir(target = ["CarePlan", "NutritionOrder", "ServiceRequest", "RequestOrchestration"])]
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
    pub requester: Option<Box<Reference>>,
    /// Who is intended to perform the administration of the nutrition order.
    #[fhir(
        target = [
            "CareTeam", "Practitioner", "PractitionerRole", "RelatedPerson", "Patient",
            "Organization", "Group",
        ]
    )]
    pub performer: Vec<CodeableReference>,
    /// List of the patient's food and nutrition-related allergies and intolerances.
    #[fhir(target = ["AllergyIntolerance"])]
    pub allergy_intolerance: Vec<Reference>,
    /// Order-specific modifier about the type of food that should be given.
    pub food_preference_modifier: Vec<CodeableConcept>,
    /// Food that should not be given.
    pub exclude_food_modifier: Vec<CodeableConcept>,
    /// Capture if patient is permitted to consume food from outside of current setting brought by
    /// the patient, family, and/or caregiver.
    pub outside_food_allowed: Option<Boolean>,
    /// Oral diet components.
    pub oral_diet: Option<Box<NutritionOrderOralDiet>>,
    /// Supplement components.
    pub supplement: Vec<NutritionOrderSupplement>,
    /// Enteral formula product.
    pub enteral_formula: Option<Box<NutritionOrderEnteralFormula>>,
    /// Modular additive to add to the oral diet, supplement, and/or enteral feeding.
    pub additive: Vec<NutritionOrderAdditive>,
    /// Comments.
    pub note: Vec<Annotation>,
}

/// Diet given orally that may include texture modification, such as International Dysphagia Diet
/// Standardisation Initiative Framework - Slightly Thick Level 1 drinks and Minced and
/// International Dysphagia Diet Standardisation Initiative Framework - Minced and Moist Level 5
/// food as well as, for example, Decreased potassium diet (ie, nutrient modification), Halal diet (ie,
/// cultural modification), and/or Low microbial diet (eg, other modification).
///
/// The element `NutritionOrder.oralDiet`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.oralDiet",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Type of oral diet or diet restrictions that can be consumed orally.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Scheduling information for oral diets.
    pub schedule: Option<Box<NutritionOrderOralDietSchedule>>,
    /// The nutrient that is modified and the quantity in the diet.
    pub nutrient: Vec<NutritionOrderOralDietNutrient>,
    /// Texture modifications in addition to the oral diet type.
    pub texture: Vec<NutritionOrderOralDietTexture>,
    /// Instructions or additional information about the oral diet.
    #[fhir(summary)]
    pub instruction: Option<FhirString>,
    /// Amount of energy per specified volume of oral diet.
    pub caloric_density: Option<Box<Quantity>>,
}

/// Schedule information for an oral diet.
///
/// The element `NutritionOrder.oralDiet.schedule`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.oralDiet.schedule",
    extends = base::BackboneElement,
    release = R6Ballot3,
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

/// Defines the quantity and the nutrient modified (for example carbohydrate, fiber or sodium) in
/// the oral diet.
///
/// The element `NutritionOrder.oralDiet.nutrient`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.oralDiet.nutrient",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Nutrient modified in the oral diet type.
    pub modifier: Option<Box<CodeableConcept>>,
    /// Quantity of the specified nutrient.
    pub amount: Option<Box<Quantity>>,
}

/// Class that describes any texture modifications in addition to the oral diet type required for
/// the patient to safely consume various types of foods (i.e. solid and/or liquid).
///
/// The element `NutritionOrder.oralDiet.texture`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.oralDiet.texture",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Food (i.e. solid and/or liquid) texture modifications in addition to those in the oral diet
    /// type.
    pub modifier: Option<Box<CodeableConcept>>,
    /// Food (i.e. solid and/or liquid) types that undergo texture alteration.
    pub r#type: Option<Box<CodeableConcept>>,
}

/// Oral nutritional products given in order to add further nutritional value to the patient's diet.
///
/// The element `NutritionOrder.supplement`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.supplement",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    pub quantity: Option<Box<Quantity>>,
    /// Instructions or additional information about the oral supplement.
    #[fhir(summary)]
    pub instruction: Option<FhirString>,
    /// Amount of energy per specified volume of supplement that is required.
    pub caloric_density: Option<Box<Quantity>>,
}

/// Schedule information for a supplement.
///
/// The element `NutritionOrder.supplement.schedule`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.supplement.schedule",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Scheduled frequency of supplement.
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
    release = R6Ballot3,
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
    /// Type of patient enteral feeding.
    #[fhir(summary, target = ["NutritionProduct"])]
    pub r#type: Option<Box<CodeableReference>>,
    /// Product or brand name of the enteral feeding.
    pub product_name: Option<FhirString>,
    /// Intended type of device for the enteral feeding administration.
    #[fhir(choice = "deliveryDevice")]
    pub delivery_device: Option<NutritionOrderEnteralFormulaDeliveryDevice>,
    /// Amount of energy per specified volume of feeding that is required.
    pub caloric_density: Option<Box<Quantity>>,
    /// How the enteral feeding should enter the patient's gastrointestinal tract.
    pub route_of_administration: Vec<CodeableConcept>,
    /// Formula feeding instruction as structured data.
    pub administration: Vec<NutritionOrderEnteralFormulaAdministration>,
    /// Upper limit on formula feeding volume per unit of time.
    pub max_volume_to_administer: Option<Box<Quantity>>,
    /// Formula feeding instructions expressed as text.
    #[fhir(summary)]
    pub administration_instruction: Option<Markdown>,
}

/// The types that `NutritionOrder.enteralFormula.deliveryDevice[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionOrderEnteralFormulaDeliveryDevice {
    /// `deliveryDeviceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `deliveryDeviceCanonical`
    Canonical(Canonical),
}

/// Formula feeding administration instructions as structured data.
///
/// The element `NutritionOrder.enteralFormula.administration`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.enteralFormula.administration",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Scheduling information for enteral feeding products.
    pub schedule: Option<Box<NutritionOrderEnteralFormulaAdministrationSchedule>>,
    /// The volume of formula feeding to provide.
    pub quantity: Option<Box<Quantity>>,
    /// Speed with which the formula feeding is provided per period of time.
    #[fhir(choice = "rate")]
    pub rate: Option<NutritionOrderEnteralFormulaAdministrationRate>,
}

/// Schedule information for an enteral feeding.
///
/// The element `NutritionOrder.enteralFormula.administration.schedule`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.enteralFormula.administration.schedule",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Scheduled frequency of enteral feeding.
    pub timing: Vec<Timing>,
    /// Take 'as needed'.
    pub as_needed: Option<Boolean>,
    /// Take 'as needed' for x.
    pub as_needed_for: Option<Box<CodeableConcept>>,
}

/// The types that `NutritionOrder.enteralFormula.administration.rate[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionOrderEnteralFormulaAdministrationRate {
    /// `rateQuantity`
    Quantity(Box<Quantity>),
    /// `rateRatio`
    Ratio(Box<Ratio>),
}

/// Indicates modular components to be provided in addition or mixed with the oral diet, supplement,
/// and/or enteral feeding.
///
/// The element `NutritionOrder.additive`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionOrder.additive",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionOrderAdditive {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of modular component to add to the oral diet, supplement, and/or enteral feeding.
    #[fhir(target = ["NutritionProduct"])]
    pub modular_type: Option<Box<CodeableReference>>,
    /// Product or brand name of the modular additive.
    pub product_name: Option<FhirString>,
    /// Amount of additive to be given or mixed in with the oral diet, supplement, and/or enteral
    /// feeding.
    pub quantity: Option<Box<Quantity>>,
    /// How the additive should enter the patient's gastrointestinal tract.
    pub route_of_administration: Vec<CodeableConcept>,
}
