use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, EventStatus, Extension, Identifier, Meta,
    Narrative, Period, Quantity, Ratio, Reference, Resource, Timing, base,
};

/// A record of intake by a patient.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/nutritionintake.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    /// Who is/was consuming the food (i.e. solid and/or liquid).
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter associated with NutritionIntake.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// The date/time or interval when the food (i.e. solid and/or liquid) is/was consumed.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<NutritionIntakeOccurrence>,
    /// When the intake was recorded.
    #[fhir(summary)]
    pub recorded: Option<DateTime>,
    /// Indicates if this is a reported rather than a primary record. Can also indicate the source
    /// that provided the information about the consumption.
    #[fhir(choice = "reported")]
    pub reported: Option<NutritionIntakeReported>,
    /// The nutrition product intended for consumption and/or administration.
    pub nutrition_item: Vec<NutritionIntakeNutritionItem>,
    /// Who or what performed the intake and how they were involved.
    pub performer: Vec<NutritionIntakePerformer>,
    /// Where the intake occurred.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Additional supporting information.
    pub derived_from: Vec<Reference>,
    /// Reason for why the food (i.e. solid and/or liquid) is /was consumed.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason: Vec<CodeableReference>,
    /// Further information about the consumption.
    pub note: Vec<Annotation>,
}

/// The types that `NutritionIntake.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionIntakeOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
}

/// The types that `NutritionIntake.reported[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionIntakeReported {
    /// `reportedBoolean`
    Boolean(Boolean),
    /// `reportedReference`
    #[fhir(
        target = [
            "Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Organization", "Group",
        ]
    )]
    Reference(Box<Reference>),
}

/// The nutrition product intended for consumption and/or administration.
///
/// The element `NutritionIntake.nutritionItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionIntake.nutritionItem",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "nin-1",
    expr = "(type.exists() or nutritionProduct.exists())",
    human = "If nutritionItem is present then SHALL have at least one of nutritionItem.type or nutritionItem.nutritionProduct[x]"
))]
pub struct NutritionIntakeNutritionItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of food (i.e. solid or liquid) product.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// A product used for nutritional purposes (e.g. food or supplement).
    #[fhir(summary, target = ["NutritionProduct"])]
    pub nutrition_product: Option<Box<CodeableReference>>,
    /// What nutrition item was consumed.
    pub consumed_item: Vec<NutritionIntakeNutritionItemConsumedItem>,
    /// What nutrition item was not consumed.
    pub not_consumed_item: Vec<NutritionIntakeNutritionItemNotConsumedItem>,
}

/// What nutrition item was consumed.
///
/// The element `NutritionIntake.nutritionItem.consumedItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionIntake.nutritionItem.consumedItem",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionIntakeNutritionItemConsumedItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Scheduled frequency of consumption.
    pub schedule: Option<Box<Timing>>,
    /// Quantity of the specified food (i.e. solid and/or liquid).
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub amount: Option<Box<Quantity>>,
    /// Rate of enteral feeding administration.
    #[fhir(choice = "rate", summary)]
    pub rate: Option<NutritionIntakeNutritionItemConsumedItemRate>,
    /// Nutrients and/or energy contained in the intake.
    pub total_intake: Vec<NutritionIntakeNutritionItemConsumedItemTotalIntake>,
}

/// The types that `NutritionIntake.nutritionItem.consumedItem.rate[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum NutritionIntakeNutritionItemConsumedItemRate {
    /// `rateQuantity`
    Quantity(Box<Quantity>),
    /// `rateRatio`
    Ratio(Box<Ratio>),
}

/// Nutrients and/or energy contained in the intake.
///
/// The element `NutritionIntake.nutritionItem.consumedItem.totalIntake`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionIntake.nutritionItem.consumedItem.totalIntake",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionIntakeNutritionItemConsumedItemTotalIntake {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of nutrient consumed in the intake.
    #[fhir(required, target = ["SubstanceDefinition"])]
    pub nutrient: Option<Box<CodeableReference>>,
    /// Total amount of nutrient consumed.
    #[fhir(
        required,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub amount: Option<Box<Quantity>>,
    /// Total energy consumed in kilocalories or kilojoules.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub energy: Option<Box<Quantity>>,
}

/// What nutrition item was not consumed.
///
/// The element `NutritionIntake.nutritionItem.notConsumedItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionIntake.nutritionItem.notConsumedItem",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NutritionIntakeNutritionItemNotConsumedItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reason the nutrition item was not consumed.
    pub reason: Option<Box<CodeableConcept>>,
    /// The intended frequency of consumption that was not followed.
    pub schedule: Option<Box<Timing>>,
    /// Quantity of the specified food (i.e. solid and/or liquid) that was not consumed.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub amount: Option<Box<Quantity>>,
}

/// Who or what performed the intake and how they were involved.
///
/// The element `NutritionIntake.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NutritionIntake.performer",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Who or what performed the intake.
    #[fhir(
        required,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Device",
            "RelatedPerson", "Group",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}
