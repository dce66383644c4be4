use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ContactDetail, ExampleScenarioActorType, Extension, Identifier, Meta,
    Narrative, PublicationStatus, Resource, ResourceType, UsageContext, base,
};

/// Example of workflow instance.
///
/// See <https://hl7.org/fhir/R4B/examplescenario.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "esc-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct ExampleScenario {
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
    /// Canonical identifier for this example scenario, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the example scenario.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the example scenario.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this example scenario (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// The status of this example scenario.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for example scenario (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// The purpose of the example, e.g. to illustrate a scenario.
    pub purpose: Option<Markdown>,
    /// Actor participating in the resource.
    pub actor: Vec<ExampleScenarioActor>,
    /// Each resource and each version that is present in the workflow.
    pub instance: Vec<ExampleScenarioInstance>,
    /// Each major process - a group of operations.
    pub process: Vec<ExampleScenarioProcess>,
    /// Another nested workflow.
    pub workflow: Vec<Canonical>,
}

/// Actor participating in the resource.
///
/// The element `ExampleScenario.actor`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.actor",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExampleScenarioActor {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// ID or acronym of the actor.
    #[fhir(required)]
    pub actor_id: Option<FhirString>,
    /// The type of actor - person or system.
    #[fhir(required)]
    pub r#type: Option<Code<ExampleScenarioActorType>>,
    /// The name of the actor as shown in the page.
    pub name: Option<FhirString>,
    /// The description of the actor.
    pub description: Option<Markdown>,
}

/// Each resource and each version that is present in the workflow.
///
/// The element `ExampleScenario.instance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.instance",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExampleScenarioInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The id of the resource for referencing.
    #[fhir(required)]
    pub resource_id: Option<FhirString>,
    /// The type of the resource.
    #[fhir(required)]
    pub resource_type: Option<Code<ResourceType>>,
    /// A short name for the resource instance.
    pub name: Option<FhirString>,
    /// Human-friendly description of the resource instance.
    pub description: Option<Markdown>,
    /// A specific version of the resource.
    pub version: Vec<ExampleScenarioInstanceVersion>,
    /// Resources contained in the instance.
    pub contained_instance: Vec<ExampleScenarioInstanceContainedInstance>,
}

/// A specific version of the resource.
///
/// The element `ExampleScenario.instance.version`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.instance.version",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExampleScenarioInstanceVersion {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The identifier of a specific version of a resource.
    #[fhir(required)]
    pub version_id: Option<FhirString>,
    /// The description of the resource version.
    #[fhir(required)]
    pub description: Option<Markdown>,
}

/// Resources contained in the instance (e.g. the observations contained in a bundle).
///
/// The element `ExampleScenario.instance.containedInstance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.instance.containedInstance",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExampleScenarioInstanceContainedInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Each resource contained in the instance.
    #[fhir(required)]
    pub resource_id: Option<FhirString>,
    /// A specific version of a resource contained in the instance.
    pub version_id: Option<FhirString>,
}

/// Each major process - a group of operations.
///
/// The element `ExampleScenario.process`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.process",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExampleScenarioProcess {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The diagram title of the group of operations.
    #[fhir(required, summary)]
    pub title: Option<FhirString>,
    /// A longer description of the group of operations.
    pub description: Option<Markdown>,
    /// Description of initial status before the process starts.
    pub pre_conditions: Option<Markdown>,
    /// Description of final status after the process ends.
    pub post_conditions: Option<Markdown>,
    /// Each step of the process.
    pub step: Vec<ExampleScenarioProcessStep>,
}

/// Each step of the process.
///
/// The element `ExampleScenario.process.step`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.process.step",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExampleScenarioProcessStep {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Nested process.
    pub process: Vec<ExampleScenarioProcess>,
    /// If there is a pause in the flow.
    pub pause: Option<Boolean>,
    /// Each interaction or action.
    pub operation: Option<Box<ExampleScenarioProcessStepOperation>>,
    /// Alternate non-typical step action.
    pub alternative: Vec<ExampleScenarioProcessStepAlternative>,
}

/// Each interaction or action.
///
/// The element `ExampleScenario.process.step.operation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.process.step.operation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExampleScenarioProcessStepOperation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The sequential number of the interaction.
    #[fhir(required)]
    pub number: Option<FhirString>,
    /// The type of operation - CRUD.
    pub r#type: Option<FhirString>,
    /// The human-friendly name of the interaction.
    pub name: Option<FhirString>,
    /// Who starts the transaction.
    pub initiator: Option<FhirString>,
    /// Who receives the transaction.
    pub receiver: Option<FhirString>,
    /// A comment to be inserted in the diagram.
    pub description: Option<Markdown>,
    /// Whether the initiator is deactivated right after the transaction.
    pub initiator_active: Option<Boolean>,
    /// Whether the receiver is deactivated right after the transaction.
    pub receiver_active: Option<Boolean>,
    /// Each resource instance used by the initiator.
    pub request: Option<Box<ExampleScenarioInstanceContainedInstance>>,
    /// Each resource instance used by the responder.
    pub response: Option<Box<ExampleScenarioInstanceContainedInstance>>,
}

/// Indicates an alternative step that can be taken instead of the operations on the base step in
/// exceptional/atypical circumstances.
///
/// The element `ExampleScenario.process.step.alternative`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.process.step.alternative",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExampleScenarioProcessStepAlternative {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for alternative.
    #[fhir(required)]
    pub title: Option<FhirString>,
    /// A human-readable description of each option.
    pub description: Option<Markdown>,
    /// What happens in each alternative option.
    pub step: Vec<ExampleScenarioProcessStep>,
}
