use crate::r5::prelude::*;
use crate::r5::{
    Annotation, CodeableConcept, CodeableReference, EventStatus, Extension, Identifier, Meta,
    Narrative, Period, Quantity, Reference, Resource, Timing, base,
};

/// A record of food or fluid that is being consumed by a patient.
///
/// See <https://hl7.org/fhir/R5/nutritionintake.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct NutritionIntake {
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
    /// External identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Instantiates FHIR protocol or definition.
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    pub instantiates_uri: Vec<Uri>,
    /// Fulfils plan, proposal or order.
    #[fhir(summary, target = ["NutritionOrder", "CarePlan", "ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// Part of referenced event.
    #[fhir(summary, target = ["NutritionIntake", "Procedure", "Observation"])]
    pub part_of: Vec<Reference>,
    /// A code representing the patient or other source's judgment about the state of the intake
    /// that this assertion is about.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EventStatus>>,
    /// Reason for current status.
    pub status_reason: Vec<CodeableConcept>,
    /// Code representing an overall type of nutrition intake.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Who is/was consuming the food or fluid.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter associated with NutritionIntake.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// The date/time or interval when the food or fluid is/was consumed.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<NutritionIntakeOccurrence>,
    /// When the intake was recorded.
    #[fhir(summary)]
    pub recorded: Option<DateTime>,
    /// Person or organization that provided the information about the consumption of this food or
    /// fluid.
    #[fhir(choice = "reported")]
    pub reported: Option<NutritionIntakeReported>,
    /// What food or fluid product or item was consumed.
    #[fhir(required)]
    pub consumed_item: Vec<NutritionIntakeConsumedItem>,
    /// Total nutrient for the whole meal, product, serving.
    pub ingredient_label: Vec<NutritionIntakeIngredientLabel>,
    /// Who was performed in the intake.
    pub performer: Vec<NutritionIntakePerformer>,
    /// Where the intake occurred.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Additional supporting information.
    pub derived_from: Vec<Reference>,
    /// Reason for why the food or fluid is /was consumed.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason: Vec<CodeableReference>,
    /// Further information about the consumption.
    pub note: Vec<Annotation>,
}

/// The types that `NutritionIntake.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionIntakeOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
}

/// The types that `NutritionIntake.reported[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionIntakeReported {
    /// `reportedBoolean`
    Boolean(Boolean),
    /// `reportedReference`
    #[fhir(
        target = ["Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Organization"]
    )]
    Reference(Box<Reference>),
}

/// What food or fluid product or item was consumed.
///
/// The element `NutritionIntake.consumedItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionIntake.consumedItem",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionIntakeConsumedItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of food or fluid product.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Code that identifies the food or fluid product that was consumed.
    #[fhir(required, summary, target = ["NutritionProduct"])]
    pub nutrition_product: Option<Box<CodeableReference>>,
    /// Scheduled frequency of consumption.
    pub schedule: Option<Box<Timing>>,
    /// Quantity of the specified food.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub amount: Option<Box<Quantity>>,
    /// Rate at which enteral feeding was administered.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub rate: Option<Box<Quantity>>,
    /// Flag to indicate if the food or fluid item was refused or otherwise not consumed.
    pub not_consumed: Option<Boolean>,
    /// Reason food or fluid was not consumed.
    pub not_consumed_reason: Option<Box<CodeableConcept>>,
}

/// Total nutrient amounts for the whole meal, product, serving, etc.
///
/// The element `NutritionIntake.ingredientLabel`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionIntake.ingredientLabel",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionIntakeIngredientLabel {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Total nutrient consumed.
    #[fhir(required, target = ["Substance"])]
    pub nutrient: Option<Box<CodeableReference>>,
    /// Total amount of nutrient consumed.
    #[fhir(
        required,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub amount: Option<Box<Quantity>>,
}

/// Who performed the intake and how they were involved.
///
/// The element `NutritionIntake.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionIntake.performer",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionIntakePerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of performer.
    pub function: Option<Box<CodeableConcept>>,
    /// Who performed the intake.
    #[fhir(
        required,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Device",
            "RelatedPerson",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}
