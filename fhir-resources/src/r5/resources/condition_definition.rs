use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, Coding, ConditionPreconditionType, ConditionQuestionnairePurpose,
    ContactDetail, Extension, Identifier, Meta, Narrative, PublicationStatus, Quantity, Reference,
    Resource, UsageContext, base,
};

/// A definition of a condition and information relevant to managing it.
///
/// See <https://hl7.org/fhir/R5/conditiondefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct ConditionDefinition {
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
    /// Canonical identifier for this condition definition, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the condition definition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the condition definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<ConditionDefinitionVersionAlgorithm>,
    /// Name for this condition definition (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this condition definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Subordinate title of the event definition.
    pub subtitle: Option<FhirString>,
    /// The status of this condition definition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the condition definition.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for condition definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Identification of the condition, problem or diagnosis.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Subjective severity of condition.
    #[fhir(summary)]
    pub severity: Option<Box<CodeableConcept>>,
    /// Anatomical location, if relevant.
    #[fhir(summary)]
    pub body_site: Option<Box<CodeableConcept>>,
    /// Stage/grade, usually assessed formally.
    #[fhir(summary)]
    pub stage: Option<Box<CodeableConcept>>,
    /// Whether Severity is appropriate.
    pub has_severity: Option<Boolean>,
    /// Whether bodySite is appropriate.
    pub has_body_site: Option<Boolean>,
    /// Whether stage is appropriate.
    pub has_stage: Option<Boolean>,
    /// Formal Definition for the condition.
    pub definition: Vec<Uri>,
    /// Observations particularly relevant to this condition.
    pub observation: Vec<ConditionDefinitionObservation>,
    /// Medications particularly relevant for this condition.
    pub medication: Vec<ConditionDefinitionMedication>,
    /// Observation that suggets this condition.
    pub precondition: Vec<ConditionDefinitionPrecondition>,
    /// Appropriate team for this condition.
    #[fhir(target = ["CareTeam"])]
    pub team: Vec<Reference>,
    /// Questionnaire for this condition.
    pub questionnaire: Vec<ConditionDefinitionQuestionnaire>,
    /// Plan that is appropriate.
    pub plan: Vec<ConditionDefinitionPlan>,
}

/// The types that `ConditionDefinition.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum ConditionDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// Observations particularly relevant to this condition.
///
/// The element `ConditionDefinition.observation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConditionDefinition.observation",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConditionDefinitionObservation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Category that is relevant.
    pub category: Option<Box<CodeableConcept>>,
    /// Code for relevant Observation.
    pub code: Option<Box<CodeableConcept>>,
}

/// Medications particularly relevant for this condition.
///
/// The element `ConditionDefinition.medication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConditionDefinition.medication",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConditionDefinitionMedication {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Category that is relevant.
    pub category: Option<Box<CodeableConcept>>,
    /// Code for relevant Medication.
    pub code: Option<Box<CodeableConcept>>,
}

/// An observation that suggests that this condition applies.
///
/// The element `ConditionDefinition.precondition`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConditionDefinition.precondition",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConditionDefinitionPrecondition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Kind of pre-condition.
    #[fhir(required)]
    pub r#type: Option<Code<ConditionPreconditionType>>,
    /// Code for relevant Observation.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Value of Observation.
    #[fhir(choice = "value")]
    pub value: Option<ConditionDefinitionPreconditionValue>,
}

/// The types that `ConditionDefinition.precondition.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum ConditionDefinitionPreconditionValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
}

/// Questionnaire for this condition.
///
/// The element `ConditionDefinition.questionnaire`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConditionDefinition.questionnaire",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConditionDefinitionQuestionnaire {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Use of the questionnaire.
    #[fhir(required)]
    pub purpose: Option<Code<ConditionQuestionnairePurpose>>,
    /// Specific Questionnaire.
    #[fhir(required, target = ["Questionnaire"])]
    pub reference: Option<Box<Reference>>,
}

/// Plan that is appropriate.
///
/// The element `ConditionDefinition.plan`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConditionDefinition.plan",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConditionDefinitionPlan {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Use for the plan.
    pub role: Option<Box<CodeableConcept>>,
    /// The actual plan.
    #[fhir(required, target = ["PlanDefinition"])]
    pub reference: Option<Box<Reference>>,
}
