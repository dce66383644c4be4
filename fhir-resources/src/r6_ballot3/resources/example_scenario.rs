use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    ActorDefinitionActorType, CodeableConcept, Coding, ContactDetail, Extension, Identifier, Meta,
    Narrative, PublicationStatus, Reference, Resource, UsageContext, base,
};

/// A computable description of the actors, interactions between those actors that would occur, and
/// concrete examples of the data that would be exchanged in a specific hypothetical exchange,
/// typically used to help demonstrate the interoperability expectations of a specification.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/examplescenario.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "exs-4",
    expr = "status='active' or status='retired' implies process.exists()",
    human = "Must have processes if status is active or required"
))]
#[fhir(invariant(
    key = "exs-3",
    expr = "status='active' or status='retired' implies actor.exists()",
    human = "Must have actors if status is active or required"
))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "exs-12",
    expr = "process.title.count() = process.title.distinct().count()",
    human = "Process titles must be unique"
))]
#[fhir(invariant(
    key = "exs-9",
    expr = "instance.title.count() = instance.title.distinct().count()",
    human = "Instance titles must be unique"
))]
#[fhir(invariant(
    key = "exs-8",
    expr = "instance.key.count() = instance.key.distinct().count()",
    human = "Instance keys must be unique"
))]
#[fhir(invariant(
    key = "exs-7",
    expr = "actor.title.count() = actor.title.distinct().count()",
    human = "Actor titles must be unique"
))]
#[fhir(invariant(
    key = "exs-6",
    expr = "actor.key.count() = actor.key.distinct().count()",
    human = "Actor keys must be unique"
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this example scenario, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the example scenario.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the example scenario.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<ExampleScenarioVersionAlgorithm>,
    /// Name for this example scenario (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this example scenario (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this example scenario.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing only - never for real usage.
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
    /// Natural language description of the ExampleScenario.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the example scenario (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// The purpose of the example, e.g. to illustrate a scenario.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// Individual involved in exchange.
    pub actor: Vec<ExampleScenarioActor>,
    /// Data used in the scenario.
    pub instance: Vec<ExampleScenarioInstance>,
    /// Major process within scenario.
    pub process: Vec<ExampleScenarioProcess>,
}

/// The types that `ExampleScenario.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExampleScenarioVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// A system or person who shares or receives an instance within the scenario.
///
/// The element `ExampleScenario.actor`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.actor",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "exs-24",
    expr = "type.exists() xor definition.exists()",
    human = "actor SHALL have either a type or a definition but not both"
))]
#[fhir(invariant(
    key = "exs-23",
    expr = "key != 'OTHER'",
    human = "actor.key canot be 'OTHER'"
))]
#[fhir(invariant(
    key = "exs-19",
    severity = warning,
    expr = "%resource.process.descendants().select(operation).where(initiator=%context.key or receiver=%context.key).exists()",
    human = "Actor should be referenced in at least one operation"
))]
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
    pub key: Option<FhirString>,
    /// The category of actor - person or system.
    pub r#type: Option<Code<ActorDefinitionActorType>>,
    /// Label for actor when rendering.
    #[fhir(required)]
    pub title: Option<FhirString>,
    /// Details about actor.
    pub description: Option<Markdown>,
    /// Formal definition of actor.
    pub definition: Option<Canonical>,
}

/// A single data collection that is shared as part of the scenario.
///
/// The element `ExampleScenario.instance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.instance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "exs-2",
    expr = "content.exists() implies version.empty()",
    human = "instance.content is only allowed if there are no instance.versions"
))]
#[fhir(invariant(
    key = "exs-20",
    severity = warning,
    expr = "%resource.process.descendants().select(instanceReference).where($this=%context.key).exists()",
    human = "Instance should be referenced in at least one location"
))]
#[fhir(invariant(
    key = "exs-1",
    expr = "structureType.exists() and structureType.memberOf('http://hl7.org/fhir/ValueSet/resource-types').not() implies structureVersion.exists()",
    human = "StructureVersion is required if structureType is not FHIR (but may still be present even if FHIR)"
))]
#[fhir(invariant(
    key = "exs-11",
    expr = "version.title.count() = version.title.distinct().count()",
    human = "Version titles must be unique within an instance"
))]
#[fhir(invariant(
    key = "exs-10",
    expr = "version.key.count() = version.key.distinct().count()",
    human = "Version keys must be unique within an instance"
))]
#[fhir(invariant(
    key = "exs-21",
    severity = warning,
    expr = "version.exists() implies version.key.intersect(%resource.process.descendants().where(instanceReference = %context.key).versionReference).exists()",
    human = "Instance version should be referenced in at least one operation"
))]
pub struct ExampleScenarioInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// ID or acronym of the instance.
    #[fhir(required)]
    pub key: Option<FhirString>,
    /// Data structure for example.
    #[fhir(required)]
    pub structure_type: Option<Box<Coding>>,
    /// E.g. 4.0.1.
    pub structure_version: Option<FhirString>,
    /// Rules instance adheres to.
    #[fhir(choice = "structureProfile")]
    pub structure_profile: Option<ExampleScenarioInstanceStructureProfile>,
    /// Label for instance.
    #[fhir(required)]
    pub title: Option<FhirString>,
    /// Human-friendly description of the instance.
    pub description: Option<Markdown>,
    /// Example instance data.
    pub content: Option<Box<Reference>>,
    /// Snapshot of instance that changes.
    pub version: Vec<ExampleScenarioInstanceVersion>,
    /// Resources contained in the instance.
    pub contained_instance: Vec<ExampleScenarioInstanceContainedInstance>,
}

/// The types that `ExampleScenario.instance.structureProfile[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExampleScenarioInstanceStructureProfile {
    /// `structureProfileCanonical`
    Canonical(Canonical),
    /// `structureProfileUri`
    Uri(Uri),
}

/// Represents the instance as it was at a specific time-point.
///
/// The element `ExampleScenario.instance.version`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.instance.version",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// ID or acronym of the version.
    #[fhir(required)]
    pub key: Option<FhirString>,
    /// Label for instance version.
    #[fhir(required)]
    pub title: Option<FhirString>,
    /// Details about version.
    pub description: Option<Markdown>,
    /// Example instance version data.
    pub content: Option<Box<Reference>>,
}

/// References to other instances that can be found within this instance (e.g. the observations
/// contained in a bundle).
///
/// The element `ExampleScenario.instance.containedInstance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.instance.containedInstance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "exs-15",
    expr = "versionReference.empty() implies %resource.instance.where(key=%context.instanceReference).version.empty()",
    human = "versionReference must be specified if the referenced instance defines versions"
))]
#[fhir(invariant(
    key = "exs-14",
    expr = "%resource.instance.where(key=%context.instanceReference).exists()",
    human = "InstanceReference must be a key of an instance defined in the ExampleScenario"
))]
#[fhir(invariant(
    key = "exs-16",
    expr = "versionReference.exists() implies %resource.instance.where(key=%context.instanceReference).version.where(key=%context.versionReference).exists()",
    human = "versionReference must be a key of a version within the instance pointed to by instanceReference"
))]
pub struct ExampleScenarioInstanceContainedInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Key of contained instance.
    #[fhir(required)]
    pub instance_reference: Option<FhirString>,
    /// Key of contained instance version.
    pub version_reference: Option<FhirString>,
}

/// A group of operations that represents a significant step within a scenario.
///
/// The element `ExampleScenario.process`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.process",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "exs-5",
    expr = "%resource.status='active' or %resource.status='retired' implies step.exists()",
    human = "Processes must have steps if ExampleScenario status is active or required"
))]
pub struct ExampleScenarioProcess {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for procss.
    #[fhir(required, summary)]
    pub title: Option<FhirString>,
    /// Human-friendly description of the process.
    pub description: Option<Markdown>,
    /// Status before process starts.
    pub pre_conditions: Option<Markdown>,
    /// Status after successful completion.
    pub post_conditions: Option<Markdown>,
    /// Event within of the process.
    pub step: Vec<ExampleScenarioProcessStep>,
}

/// A significant action that occurs as part of the process.
///
/// The element `ExampleScenario.process.step`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.process.step",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "exs-22",
    expr = "(process.exists() implies workflow.empty() and operation.empty()) and (workflow.exists() implies operation.empty())",
    human = "Can have a process, a workflow, one or more operations or none of these, but cannot have a combination"
))]
#[fhir(invariant(
    key = "exs-13",
    expr = "alternative.title.count() = alternative.title.distinct().count()",
    human = "Alternative titles must be unique within a step"
))]
pub struct ExampleScenarioProcessStep {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Sequential number of the step.
    pub number: Option<FhirString>,
    /// Step is nested process.
    pub process: Option<Box<ExampleScenarioProcess>>,
    /// Step is nested workflow.
    pub workflow: Option<Canonical>,
    /// Step is simple action.
    pub operation: Option<Box<ExampleScenarioProcessStepOperation>>,
    /// Alternate non-typical step action.
    pub alternative: Vec<ExampleScenarioProcessStepAlternative>,
    /// Pause in the flow?
    pub pause: Option<Boolean>,
}

/// The step represents a single operation invoked on receiver by sender.
///
/// The element `ExampleScenario.process.step.operation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.process.step.operation",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "exs-17",
    expr = "initiator.exists() implies initiator = 'OTHER' or %resource.actor.where(key=%context.initiator).exists()",
    human = "If specified, initiator must be a key of an actor within the ExampleScenario"
))]
#[fhir(invariant(
    key = "exs-18",
    expr = "receiver.exists() implies receiver = 'OTHER' or %resource.actor.where(key=%context.receiver).exists()",
    human = "If specified, receiver must be a key of an actor within the ExampleScenario"
))]
pub struct ExampleScenarioProcessStepOperation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Kind of action.
    pub r#type: Option<Box<Coding>>,
    /// Label for step.
    #[fhir(required)]
    pub title: Option<FhirString>,
    /// Who starts the operation.
    pub initiator: Option<FhirString>,
    /// Who receives the operation.
    pub receiver: Option<FhirString>,
    /// Human-friendly description of the operation.
    pub description: Option<Markdown>,
    /// Initiator stays active?
    pub initiator_active: Option<Boolean>,
    /// Receiver stays active?
    pub receiver_active: Option<Boolean>,
    /// Instance transmitted on invocation.
    pub request: Option<Box<ExampleScenarioInstanceContainedInstance>>,
    /// Instance transmitted on invocation response.
    pub response: Option<Box<ExampleScenarioInstanceContainedInstance>>,
}

/// Indicates an alternative step that can be taken instead of the sub-process, scenario or
/// operation.
///
/// The element `ExampleScenario.process.step.alternative`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExampleScenario.process.step.alternative",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Human-readable description of option.
    pub description: Option<Markdown>,
    /// Alternative action(s).
    pub step: Vec<ExampleScenarioProcessStep>,
}
