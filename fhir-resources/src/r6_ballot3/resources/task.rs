use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, Extension, Identifier, Meta, Narrative,
    OpenType, Period, Reference, RequestPriority, Resource, TaskIntent, TaskStatus, base,
};

/// A task to be performed as a part of a workflow and the related informations like inputs, outputs
/// and execution progress.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/task.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "tsk-0",
    expr = "lastModified.empty() or authoredOn.empty() or (lastModified >= authoredOn).allTrue()",
    human = "Last modified date must be greater than or equal to authored-on date."
))]
#[fhir(invariant(
    key = "tsk-1",
    expr = "restriction.exists() implies (code.coding.where(code='fulfill' and system='http://hl7.org/fhir/CodeSystem/task-code').exists() and focus.exists() and focus.value.ofType(Reference).exists())",
    human = "Task.restriction is only allowed if the Task is seeking fulfillment and a focus is specified."
))]
pub struct Task {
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
    /// Task Instance Identifier.
    pub identifier: Vec<Identifier>,
    /// Request fulfilled by this task.
    #[fhir(summary)]
    pub based_on: Vec<Reference>,
    /// Requisition or grouper id.
    #[fhir(summary)]
    pub group_identifier: Option<Box<Identifier>>,
    /// Composite task.
    #[fhir(summary, target = ["Task"])]
    pub part_of: Vec<Reference>,
    /// The current status of the task.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<TaskStatus>>,
    /// Reason for current status.
    #[fhir(summary)]
    pub status_reason: Vec<CodeableReference>,
    /// E.g. "Specimen collected", "IV prepped".
    #[fhir(summary)]
    pub business_status: Option<Box<CodeableConcept>>,
    /// Indicates the "level" of actionability associated with the Task, i.e. this a proposed task,
    /// a planned task, an actionable task, etc.
    #[fhir(required, summary)]
    pub intent: Option<Code<TaskIntent>>,
    /// Indicates how quickly the Task should be addressed with respect to other requests.
    pub priority: Option<Code<RequestPriority>>,
    /// True if Task is prohibiting action.
    #[fhir(summary, modifier)]
    pub do_not_perform: Option<Boolean>,
    /// Task Type.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Human-readable explanation of task.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// What task is acting on.
    #[fhir(summary)]
    pub focus: Vec<TaskFocus>,
    /// Beneficiary of the Task.
    #[fhir(summary)]
    pub r#for: Option<Box<Reference>>,
    /// Healthcare event during which this task originated.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the task should be performed.
    #[fhir(summary)]
    pub requested_period: Option<Box<Period>>,
    /// Start and end time of execution.
    #[fhir(summary)]
    pub execution_period: Option<Box<Period>>,
    /// Task Creation Date.
    pub authored_on: Option<DateTime>,
    /// Task Last Modified Date.
    #[fhir(summary)]
    pub last_modified: Option<DateTime>,
    /// Who is asking for task to be done.
    #[fhir(
        summary,
        target = [
            "Device", "Group", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson",
        ]
    )]
    pub requester: Option<Box<Reference>>,
    /// Who should perform the Task.
    #[fhir(
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "HealthcareService",
            "Patient", "Device", "RelatedPerson", "Group",
        ]
    )]
    pub requested_performer: Vec<CodeableReference>,
    /// Responsible individual.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient",
            "RelatedPerson", "Group",
        ]
    )]
    pub owner: Option<Box<Reference>>,
    /// Who or what performed the task.
    #[fhir(summary)]
    pub performer: Vec<TaskPerformer>,
    /// Where task occurs.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Why task is needed.
    pub reason: Vec<CodeableReference>,
    /// Associated insurance coverage.
    #[fhir(target = ["Coverage", "ClaimResponse"])]
    pub insurance: Vec<Reference>,
    /// Comments made about the task.
    pub note: Vec<Annotation>,
    /// Key events in history of the Task.
    #[fhir(target = ["Provenance"])]
    pub relevant_history: Vec<Reference>,
    /// Constraints on fulfillment tasks.
    pub restriction: Option<Box<TaskRestriction>>,
    /// Information used to perform task.
    pub input: Vec<TaskInput>,
    /// Information produced as part of task.
    pub output: Vec<TaskOutput>,
}

/// The request being fulfilled or the resource being manipulated (changed, suspended, etc.) by this
/// task.
///
/// The element `Task.focus`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Task.focus",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TaskFocus {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What task is acting on.
    #[fhir(choice = "value", required, summary)]
    pub value: Option<TaskFocusValue>,
}

/// The types that `Task.focus.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum TaskFocusValue {
    /// `valueReference`
    Reference(Box<Reference>),
    /// `valueCanonical`
    Canonical(Canonical),
}

/// The entity who performed the requested task.
///
/// The element `Task.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Task.performer",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TaskPerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of performance.
    #[fhir(summary)]
    pub function: Option<Box<CodeableConcept>>,
    /// Who performed the task.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "Device", "Organization", "PractitionerRole", "CareTeam", "Patient",
            "RelatedPerson", "Group",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}

/// If the Task.focus is a request resource and the task is seeking fulfillment (i.e. is asking for
/// the request to be actioned), this element identifies any limitations on what parts of the
/// referenced request should be actioned.
///
/// The element `Task.restriction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Task.restriction",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TaskRestriction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// How many times to repeat.
    pub repetitions: Option<PositiveInt>,
    /// When fulfillment is sought.
    pub period: Option<Box<Period>>,
    /// Individual or entity from whom fulfillment is being sought.
    #[fhir(
        target = [
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Group", "Organization",
            "Device",
        ]
    )]
    pub recipient: Vec<Reference>,
}

/// Additional information that may be needed in the execution of the task.
///
/// The element `Task.input`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Task.input",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TaskInput {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for the input.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Content to use in performing the task.
    #[fhir(choice = "value", required)]
    pub value: Option<TaskInputValue>,
}

/// The types that `Task.input.value[x]` can have.
pub type TaskInputValue = OpenType;

/// Outputs produced by the Task.
///
/// The element `Task.output`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Task.output",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TaskOutput {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for output.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Result of output.
    #[fhir(choice = "value", required)]
    pub value: Option<TaskOutputValue>,
}

/// The types that `Task.output.value[x]` can have.
pub type TaskOutputValue = OpenType;
