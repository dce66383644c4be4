use crate::r4b::prelude::*;
use crate::r4b::{
    Address, Age, Annotation, Attachment, CodeableConcept, Coding, ContactDetail, ContactPoint,
    Contributor, Count, DataRequirement, Distance, Dosage, Duration, Expression, Extension,
    HumanName, Identifier, Meta, Money, Narrative, ParameterDefinition, Period, Quantity, Range,
    Ratio, Reference, RelatedArtifact, RequestPriority, Resource, SampledData, Signature,
    TaskIntent, TaskStatus, Timing, TriggerDefinition, UsageContext, base,
};

/// A task to be performed.
///
/// See <https://hl7.org/fhir/R4B/task.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "inv-1",
    expr = "lastModified.empty() or authoredOn.empty() or (lastModified >= authoredOn).allTrue()",
    human = "Last modified date must be greater than or equal to authored-on date."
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Task Instance Identifier.
    pub identifier: Vec<Identifier>,
    /// Formal definition of task.
    #[fhir(summary)]
    pub instantiates_canonical: Option<Canonical>,
    /// Formal definition of task.
    #[fhir(summary)]
    pub instantiates_uri: Option<Uri>,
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
    pub status_reason: Option<Box<CodeableConcept>>,
    /// E.g. "Specimen collected", "IV prepped".
    #[fhir(summary)]
    pub business_status: Option<Box<CodeableConcept>>,
    /// Indicates the "level" of actionability associated with the Task, i.e. i+R\[9\]Cs this a
    /// proposed task, a planned task, an actionable task, etc.
    #[fhir(required, summary)]
    pub intent: Option<Code<TaskIntent>>,
    /// Indicates how quickly the Task should be addressed with respect to other requests.
    pub priority: Option<Code<RequestPriority>>,
    /// Task Type.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Human-readable explanation of task.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// What task is acting on.
    #[fhir(summary)]
    pub focus: Option<Box<Reference>>,
    /// Beneficiary of the Task.
    #[fhir(summary)]
    pub r#for: Option<Box<Reference>>,
    /// Healthcare event during which this task originated.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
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
            "Device", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson",
        ]
    )]
    pub requester: Option<Box<Reference>>,
    /// Requested performer.
    pub performer_type: Vec<CodeableConcept>,
    /// Responsible individual.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "HealthcareService",
            "Patient", "Device", "RelatedPerson",
        ]
    )]
    pub owner: Option<Box<Reference>>,
    /// Where task occurs.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Why task is needed.
    pub reason_code: Option<Box<CodeableConcept>>,
    /// Why task is needed.
    pub reason_reference: Option<Box<Reference>>,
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

/// If the Task.focus is a request resource and the task is seeking fulfillment (i.e. is asking for
/// the request to be actioned), this element identifies any limitations on what parts of the
/// referenced request should be actioned.
///
/// The element `Task.restriction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Task.restriction",
    extends = base::BackboneElement,
    release = R4B,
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
    /// When fulfillment sought.
    pub period: Option<Box<Period>>,
    /// For whom is fulfillment sought?
    #[fhir(
        target = [
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Group", "Organization",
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
    release = R4B,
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
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum TaskInputValue {
    /// `valueBase64Binary`
    Base64Binary(Base64Binary),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueCanonical`
    Canonical(Canonical),
    /// `valueCode`
    Code(Code),
    /// `valueDate`
    Date(Date),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueId`
    Id(Id),
    /// `valueInstant`
    Instant(Instant),
    /// `valueInteger`
    Integer(Integer),
    /// `valueMarkdown`
    Markdown(Markdown),
    /// `valueOid`
    Oid(Oid),
    /// `valuePositiveInt`
    PositiveInt(PositiveInt),
    /// `valueString`
    String(FhirString),
    /// `valueTime`
    Time(Time),
    /// `valueUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `valueUri`
    Uri(Uri),
    /// `valueUrl`
    Url(Url),
    /// `valueUuid`
    Uuid(Uuid),
    /// `valueAddress`
    Address(Box<Address>),
    /// `valueAge`
    Age(Box<Age>),
    /// `valueAnnotation`
    Annotation(Box<Annotation>),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueCoding`
    Coding(Box<Coding>),
    /// `valueContactPoint`
    ContactPoint(Box<ContactPoint>),
    /// `valueCount`
    Count(Box<Count>),
    /// `valueDistance`
    Distance(Box<Distance>),
    /// `valueDuration`
    Duration(Box<Duration>),
    /// `valueHumanName`
    HumanName(Box<HumanName>),
    /// `valueIdentifier`
    Identifier(Box<Identifier>),
    /// `valueMoney`
    Money(Box<Money>),
    /// `valuePeriod`
    Period(Box<Period>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueReference`
    Reference(Box<Reference>),
    /// `valueSampledData`
    SampledData(Box<SampledData>),
    /// `valueSignature`
    Signature(Box<Signature>),
    /// `valueTiming`
    Timing(Box<Timing>),
    /// `valueContactDetail`
    ContactDetail(Box<ContactDetail>),
    /// `valueContributor`
    Contributor(Box<Contributor>),
    /// `valueDataRequirement`
    DataRequirement(Box<DataRequirement>),
    /// `valueExpression`
    Expression(Box<Expression>),
    /// `valueParameterDefinition`
    ParameterDefinition(Box<ParameterDefinition>),
    /// `valueRelatedArtifact`
    RelatedArtifact(Box<RelatedArtifact>),
    /// `valueTriggerDefinition`
    TriggerDefinition(Box<TriggerDefinition>),
    /// `valueUsageContext`
    UsageContext(Box<UsageContext>),
    /// `valueDosage`
    Dosage(Box<Dosage>),
    /// `valueMeta`
    Meta(Box<Meta>),
}

/// Outputs produced by the Task.
///
/// The element `Task.output`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Task.output",
    extends = base::BackboneElement,
    release = R4B,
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
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum TaskOutputValue {
    /// `valueBase64Binary`
    Base64Binary(Base64Binary),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueCanonical`
    Canonical(Canonical),
    /// `valueCode`
    Code(Code),
    /// `valueDate`
    Date(Date),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueId`
    Id(Id),
    /// `valueInstant`
    Instant(Instant),
    /// `valueInteger`
    Integer(Integer),
    /// `valueMarkdown`
    Markdown(Markdown),
    /// `valueOid`
    Oid(Oid),
    /// `valuePositiveInt`
    PositiveInt(PositiveInt),
    /// `valueString`
    String(FhirString),
    /// `valueTime`
    Time(Time),
    /// `valueUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `valueUri`
    Uri(Uri),
    /// `valueUrl`
    Url(Url),
    /// `valueUuid`
    Uuid(Uuid),
    /// `valueAddress`
    Address(Box<Address>),
    /// `valueAge`
    Age(Box<Age>),
    /// `valueAnnotation`
    Annotation(Box<Annotation>),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueCoding`
    Coding(Box<Coding>),
    /// `valueContactPoint`
    ContactPoint(Box<ContactPoint>),
    /// `valueCount`
    Count(Box<Count>),
    /// `valueDistance`
    Distance(Box<Distance>),
    /// `valueDuration`
    Duration(Box<Duration>),
    /// `valueHumanName`
    HumanName(Box<HumanName>),
    /// `valueIdentifier`
    Identifier(Box<Identifier>),
    /// `valueMoney`
    Money(Box<Money>),
    /// `valuePeriod`
    Period(Box<Period>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueReference`
    Reference(Box<Reference>),
    /// `valueSampledData`
    SampledData(Box<SampledData>),
    /// `valueSignature`
    Signature(Box<Signature>),
    /// `valueTiming`
    Timing(Box<Timing>),
    /// `valueContactDetail`
    ContactDetail(Box<ContactDetail>),
    /// `valueContributor`
    Contributor(Box<Contributor>),
    /// `valueDataRequirement`
    DataRequirement(Box<DataRequirement>),
    /// `valueExpression`
    Expression(Box<Expression>),
    /// `valueParameterDefinition`
    ParameterDefinition(Box<ParameterDefinition>),
    /// `valueRelatedArtifact`
    RelatedArtifact(Box<RelatedArtifact>),
    /// `valueTriggerDefinition`
    TriggerDefinition(Box<TriggerDefinition>),
    /// `valueUsageContext`
    UsageContext(Box<UsageContext>),
    /// `valueDosage`
    Dosage(Box<Dosage>),
    /// `valueMeta`
    Meta(Box<Meta>),
}
