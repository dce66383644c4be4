use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    ClinicalUseDefinitionType, CodeableConcept, CodeableReference, Expression, Extension,
    Identifier, Meta, Narrative, Range, Reference, Resource, base,
};

/// A single issue - either an indication, contraindication, interaction or an undesirable effect
/// for a medicinal product, medication, device or procedure.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/clinicalusedefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cud-4",
    expr = "ClinicalUseDefinition.undesirableEffect.empty() or ClinicalUseDefinition.type='undesirable-effect'",
    human = "ClinicalUseDefinition.undesirableEffect can only be used when type is 'undesirable-effect'"
))]
#[fhir(invariant(
    key = "cud-3",
    expr = "ClinicalUseDefinition.indication.empty() or ClinicalUseDefinition.type='indication'",
    human = "ClinicalUseDefinition.indication can only be used when type is 'indication'"
))]
#[fhir(invariant(
    key = "cud-6",
    expr = "ClinicalUseDefinition.warning.empty() or ClinicalUseDefinition.type='warning'",
    human = "ClinicalUseDefinition.warning can only be used when type is 'warning'"
))]
#[fhir(invariant(
    key = "cud-5",
    expr = "ClinicalUseDefinition.interaction.empty() or ClinicalUseDefinition.type='interaction'",
    human = "ClinicalUseDefinition.interaction can only be used when type is 'interaction'"
))]
#[fhir(invariant(
    key = "cud-2",
    expr = "ClinicalUseDefinition.contraindication.empty() or ClinicalUseDefinition.type='contraindication'",
    human = "ClinicalUseDefinition.contraindication can only be used when type is 'contraindication'"
))]
#[fhir(invariant(
    key = "cud-1",
    expr = "(ClinicalUseDefinition.indication.count() + ClinicalUseDefinition.contraindication.count() + ClinicalUseDefinition.interaction.count() + ClinicalUseDefinition.undesirableEffect.count() + ClinicalUseDefinition.warning.count())  < 2",
    human = "Indication, Contraindication, Interaction, UndesirableEffect and Warning cannot be used in the same instance"
))]
pub struct ClinicalUseDefinition {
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
    /// Business identifier for this issue.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// indication | contraindication | interaction | undesirable-effect | warning.
    #[fhir(required, summary)]
    pub r#type: Option<Code<ClinicalUseDefinitionType>>,
    /// A categorisation of the issue, primarily for dividing warnings into subject heading areas
    /// such as "Pregnancy", "Overdose".
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// The medication, product, substance, device, procedure etc. for which this is an indication,
    /// contraindication, interaction, undesirable effect, or warning.
    #[fhir(
        required,
        summary,
        target = [
            "MedicinalProductDefinition", "Medication", "ActivityDefinition", "PlanDefinition",
            "Device", "DeviceDefinition", "SubstanceDefinition", "NutritionProduct",
            "BiologicallyDerivedProduct",
        ]
    )]
    pub subject: Vec<CodeableReference>,
    /// Whether this is a current issue or one that has been retired etc.
    #[fhir(summary, modifier)]
    pub status: Option<Box<CodeableConcept>>,
    /// A possible negative outcome from the use of this treatment.
    #[fhir(summary)]
    pub undesirable_effect: Option<Box<ClinicalUseDefinitionUndesirableEffect>>,
    /// Specifics for when this is an indication.
    #[fhir(summary)]
    pub indication: Option<Box<ClinicalUseDefinitionIndication>>,
    /// Specifics for when this is a contraindication.
    #[fhir(summary)]
    pub contraindication: Option<Box<ClinicalUseDefinitionContraindication>>,
    /// Specifics for when this is an interaction.
    #[fhir(summary)]
    pub interaction: Option<Box<ClinicalUseDefinitionInteraction>>,
    /// The population group to which this applies.
    #[fhir(summary, target = ["Group"])]
    pub population: Vec<Reference>,
    /// Logic used by the clinical use definition.
    #[fhir(summary)]
    pub library: Vec<Canonical>,
    /// Critical environmental, health or physical risks or hazards. For example 'Do not operate
    /// heavy machinery', 'May cause drowsiness'.
    #[fhir(summary)]
    pub warning: Option<Box<ClinicalUseDefinitionWarning>>,
}

/// Describe the possible undesirable effects (negative outcomes) from the use of the medicinal
/// product as treatment.
///
/// The element `ClinicalUseDefinition.undesirableEffect`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClinicalUseDefinition.undesirableEffect",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClinicalUseDefinitionUndesirableEffect {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The situation in which the undesirable effect may manifest.
    #[fhir(summary, target = ["ObservationDefinition"])]
    pub symptom_condition_effect: Option<Box<CodeableReference>>,
    /// High level classification of the effect.
    #[fhir(summary)]
    pub classification: Option<Box<CodeableConcept>>,
    /// How often the effect is seen.
    #[fhir(summary)]
    pub frequency_of_occurrence: Option<Box<CodeableConcept>>,
    /// Actions for managing the undesirable effect.
    #[fhir(summary)]
    pub management: Vec<CodeableConcept>,
}

/// Specifics for when this is an indication.
///
/// The element `ClinicalUseDefinition.indication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClinicalUseDefinition.indication",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClinicalUseDefinitionIndication {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The situation that is being documented as an indication for this item.
    #[fhir(summary, target = ["ObservationDefinition"])]
    pub disease_symptom_procedure: Option<Box<CodeableReference>>,
    /// The status of the disease or symptom for the indication.
    #[fhir(summary, target = ["ObservationDefinition"])]
    pub disease_status: Option<Box<CodeableReference>>,
    /// A comorbidity or coinfection as part of the indication.
    #[fhir(summary, target = ["ObservationDefinition"])]
    pub comorbidity: Vec<CodeableReference>,
    /// The intended effect, aim or strategy to be achieved.
    #[fhir(summary, target = ["ObservationDefinition"])]
    pub intended_effect: Vec<CodeableReference>,
    /// Timing or duration information.
    #[fhir(choice = "duration", summary)]
    pub duration: Option<ClinicalUseDefinitionIndicationDuration>,
    /// An unwanted side effect or negative outcome of the subject of this resource when being used
    /// for this indication.
    #[fhir(summary)]
    pub undesirable_effect: Vec<ClinicalUseDefinitionUndesirableEffect>,
    /// An expression that returns true or false, indicating whether the indication is applicable or
    /// not, after having applied its other elements.
    pub applicability: Option<Box<Expression>>,
    /// Information about use of the product in relation to other therapies described as part of the
    /// contraindication.
    #[fhir(summary)]
    pub other_therapy: Vec<ClinicalUseDefinitionIndicationOtherTherapy>,
}

/// The types that `ClinicalUseDefinition.indication.duration[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClinicalUseDefinitionIndicationDuration {
    /// `durationRange`
    Range(Box<Range>),
    /// `durationString`
    String(FhirString),
}

/// Information about the use of the medicinal product in relation to other therapies described as
/// part of the contraindication.
///
/// The element `ClinicalUseDefinition.indication.otherTherapy`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClinicalUseDefinition.indication.otherTherapy",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClinicalUseDefinitionIndicationOtherTherapy {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of relationship between the product indication/contraindication and another
    /// therapy.
    #[fhir(required, summary)]
    pub relationship_type: Option<Box<CodeableConcept>>,
    /// Reference to a specific medication, substance etc. as part of an indication or
    /// contraindication.
    #[fhir(
        required,
        summary,
        target = [
            "MedicinalProductDefinition", "Medication", "SubstanceDefinition", "NutritionProduct",
            "BiologicallyDerivedProduct", "ActivityDefinition",
        ]
    )]
    pub treatment: Option<Box<CodeableReference>>,
}

/// Specifics for when this is a contraindication.
///
/// The element `ClinicalUseDefinition.contraindication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClinicalUseDefinition.contraindication",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClinicalUseDefinitionContraindication {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The situation that is being documented as contraindicating against this item.
    #[fhir(summary, target = ["ObservationDefinition"])]
    pub disease_symptom_procedure: Option<Box<CodeableReference>>,
    /// The status of the disease or symptom for the contraindication.
    #[fhir(summary, target = ["ObservationDefinition"])]
    pub disease_status: Option<Box<CodeableReference>>,
    /// A comorbidity (concurrent condition) or coinfection.
    #[fhir(summary, target = ["ObservationDefinition"])]
    pub comorbidity: Vec<CodeableReference>,
    /// The indication which this is a contraindication for.
    #[fhir(summary)]
    pub indication: Vec<ClinicalUseDefinitionIndication>,
    /// An expression that returns true or false, indicating whether the indication is applicable or
    /// not, after having applied its other elements.
    pub applicability: Option<Box<Expression>>,
    /// Actions for managing the contraindication.
    #[fhir(summary)]
    pub management: Vec<CodeableConcept>,
    /// Information about use of the product in relation to other therapies described as part of the
    /// contraindication.
    #[fhir(summary)]
    pub other_therapy: Vec<ClinicalUseDefinitionIndicationOtherTherapy>,
}

/// Specifics for when this is an interaction.
///
/// The element `ClinicalUseDefinition.interaction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClinicalUseDefinition.interaction",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClinicalUseDefinitionInteraction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The specific medication, product, food etc. or laboratory test that interacts.
    #[fhir(summary)]
    pub interactant: Vec<ClinicalUseDefinitionInteractionInteractant>,
    /// The type of the interaction e.g. drug-drug interaction, drug-lab test interaction.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The effect of the interaction, for example "reduced gastric absorption of primary
    /// medication".
    #[fhir(summary, target = ["ObservationDefinition"])]
    pub effect: Option<Box<CodeableReference>>,
    /// The incidence of the interaction, e.g. theoretical, observed.
    #[fhir(summary)]
    pub incidence: Option<Box<CodeableConcept>>,
    /// Actions for managing the interaction.
    #[fhir(summary)]
    pub management: Vec<CodeableConcept>,
    /// The severity of the interaction.
    #[fhir(summary)]
    pub severity: Option<Box<CodeableConcept>>,
}

/// The specific medication, product, food, substance etc. or laboratory test that interacts.
///
/// The element `ClinicalUseDefinition.interaction.interactant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClinicalUseDefinition.interaction.interactant",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClinicalUseDefinitionInteractionInteractant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The specific medication, product, food etc. or laboratory test that interacts.
    #[fhir(choice = "item", required, summary)]
    pub item: Option<ClinicalUseDefinitionInteractionInteractantItem>,
    /// The route by which the item is administered to cause the interaction.
    pub route: Option<Box<CodeableConcept>>,
}

/// The types that `ClinicalUseDefinition.interaction.interactant.item[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClinicalUseDefinitionInteractionInteractantItem {
    /// `itemReference`
    #[fhir(
        target = [
            "MedicinalProductDefinition", "Medication", "SubstanceDefinition", "NutritionProduct",
            "BiologicallyDerivedProduct", "ObservationDefinition",
        ]
    )]
    Reference(Box<Reference>),
    /// `itemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// A critical piece of information about environmental, health or physical risks or hazards that
/// serve as caution to the user.
///
/// The element `ClinicalUseDefinition.warning`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClinicalUseDefinition.warning",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClinicalUseDefinitionWarning {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A textual definition of this warning, with formatting.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// A coded or unformatted textual definition of this warning.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
}
