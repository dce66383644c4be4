use crate::r4b::prelude::*;
use crate::r4b::{
    Attachment, CodeableConcept, Coding, ContactDetail, EnableWhenBehavior, Extension, Identifier,
    Meta, Narrative, Period, PublicationStatus, Quantity, QuestionnaireItemOperator,
    QuestionnaireItemType, Reference, Resource, ResourceType, UsageContext, base,
};

/// A structured set of questions intended to guide the collection of answers from end-users.
///
/// See <https://hl7.org/fhir/R4B/questionnaire.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "que-2",
    expr = "descendants().linkId.isDistinct()",
    human = "The link ids for groups and questions must be unique within the questionnaire"
))]
#[fhir(invariant(
    key = "que-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct Questionnaire {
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
    /// Canonical identifier for this questionnaire, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the questionnaire.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the questionnaire.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this questionnaire (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this questionnaire (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Instantiates protocol or definition.
    pub derived_from: Vec<Canonical>,
    /// The status of this questionnaire.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Resource that can be subject of QuestionnaireResponse.
    #[fhir(summary)]
    pub subject_type: Vec<Code<ResourceType>>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the questionnaire.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for questionnaire (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this questionnaire is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the questionnaire was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the questionnaire was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the questionnaire is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// Concept that represents the overall questionnaire.
    #[fhir(summary)]
    pub code: Vec<Coding>,
    /// Questions and sections within the Questionnaire.
    pub item: Vec<QuestionnaireItem>,
}

/// A particular question, question grouping or display text that is part of the questionnaire.
///
/// The element `Questionnaire.item`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Questionnaire.item",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "que-9",
    expr = "type!='display' or readOnly.empty()",
    human = "Read-only can't be specified for \"display\" items"
))]
#[fhir(invariant(
    key = "que-8",
    expr = "(type!='group' and type!='display') or initial.empty()",
    human = "Initial values can't be specified for groups or display items"
))]
#[fhir(invariant(
    key = "que-6",
    expr = "type!='display' or (required.empty() and repeats.empty())",
    human = "Required and repeat aren't permitted for display items"
))]
#[fhir(invariant(
    key = "que-5",
    expr = "(type ='choice' or type = 'open-choice' or type = 'decimal' or type = 'integer' or type = 'date' or type = 'dateTime' or type = 'time' or type = 'string' or type = 'quantity') or (answerValueSet.empty() and answerOption.empty())",
    human = "Only 'choice' and 'open-choice' items can have answerValueSet"
))]
#[fhir(invariant(
    key = "que-4",
    expr = "answerOption.empty() or answerValueSet.empty()",
    human = "A question cannot have both answerOption and answerValueSet"
))]
#[fhir(invariant(
    key = "que-3",
    expr = "type!='display' or code.empty()",
    human = "Display items cannot have a \"code\" asserted"
))]
#[fhir(invariant(
    key = "que-1c",
    expr = "type='display' implies item.empty()",
    human = "Display items cannot have child items"
))]
#[fhir(invariant(
    key = "que-1a",
    expr = "(type='group' and %resource.status='complete') implies item.empty().not()",
    human = "Group items must have nested items when Questionanire is complete"
))]
#[fhir(invariant(
    key = "que-1a-text",
    severity = warning,
    expr = "((type='group' and %resource.status='complete') implies item.empty().not()) implies ((type = 'group' and %resource.status = 'active') implies item.exists())",
    human = "Group items must have nested items when Questionanire is complete"
))]
#[fhir(invariant(
    key = "que-1b",
    severity = warning,
    expr = "type='group' implies item.empty().not()",
    human = "Groups should have items"
))]
#[fhir(invariant(
    key = "que-10",
    expr = "(type in ('boolean' | 'decimal' | 'integer' | 'string' | 'text' | 'url' | 'open-choice')) or maxLength.empty()",
    human = "Maximum length can only be declared for simple question types"
))]
#[fhir(invariant(
    key = "que-13",
    expr = "repeats.empty() or repeats = true or initial.count() <= 1",
    human = "Can only have multiple initial values for repeating items"
))]
#[fhir(invariant(
    key = "que-11",
    expr = "answerOption.empty() or initial.empty()",
    human = "If one or more answerOption is present, initial[x] must be missing"
))]
#[fhir(invariant(
    key = "que-12",
    expr = "enableWhen.count() > 1 implies enableBehavior.exists()",
    human = "If there are more than one enableWhen, enableBehavior must be specified"
))]
pub struct QuestionnaireItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique id for item in questionnaire.
    #[fhir(required)]
    pub link_id: Option<FhirString>,
    /// ElementDefinition - details for the item.
    pub definition: Option<Uri>,
    /// Corresponding concept for this item in a terminology.
    pub code: Vec<Coding>,
    /// E.g. "1(a)", "2.5.3".
    pub prefix: Option<FhirString>,
    /// Primary text for the item.
    pub text: Option<FhirString>,
    /// The type of questionnaire item this is - whether text for display, a grouping of other items
    /// or a particular type of data to be captured (string, integer, coded choice, etc.).
    #[fhir(required)]
    pub r#type: Option<Code<QuestionnaireItemType>>,
    /// Only allow data when.
    #[fhir(modifier)]
    pub enable_when: Vec<QuestionnaireItemEnableWhen>,
    /// Controls how multiple enableWhen values are interpreted - whether all or any must be true.
    pub enable_behavior: Option<Code<EnableWhenBehavior>>,
    /// Whether the item must be included in data results.
    pub required: Option<Boolean>,
    /// Whether the item may repeat.
    pub repeats: Option<Boolean>,
    /// Don't allow human editing.
    pub read_only: Option<Boolean>,
    /// No more than this many characters.
    pub max_length: Option<Integer>,
    /// Valueset containing permitted answers.
    pub answer_value_set: Option<Canonical>,
    /// Permitted answer.
    pub answer_option: Vec<QuestionnaireItemAnswerOption>,
    /// Initial value(s) when item is first rendered.
    pub initial: Vec<QuestionnaireItemInitial>,
    /// Nested questionnaire items.
    pub item: Vec<QuestionnaireItem>,
}

/// A constraint indicating that this item should only be enabled (displayed/allow answers to be
/// captured) when the specified condition is true.
///
/// The element `Questionnaire.item.enableWhen`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Questionnaire.item.enableWhen",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "que-7",
    expr = "operator = 'exists' implies (answer is boolean)",
    human = "If the operator is 'exists', the value must be a boolean"
))]
pub struct QuestionnaireItemEnableWhen {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Question that determines whether item is enabled.
    #[fhir(required)]
    pub question: Option<FhirString>,
    /// Specifies the criteria by which the question is enabled.
    #[fhir(required)]
    pub operator: Option<Code<QuestionnaireItemOperator>>,
    /// Value for question comparison based on operator.
    #[fhir(choice = "answer", required)]
    pub answer: Option<QuestionnaireItemEnableWhenAnswer>,
}

/// The types that `Questionnaire.item.enableWhen.answer[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum QuestionnaireItemEnableWhenAnswer {
    /// `answerBoolean`
    Boolean(Boolean),
    /// `answerDecimal`
    Decimal(Decimal),
    /// `answerInteger`
    Integer(Integer),
    /// `answerDate`
    Date(Date),
    /// `answerDateTime`
    DateTime(DateTime),
    /// `answerTime`
    Time(Time),
    /// `answerString`
    String(FhirString),
    /// `answerCoding`
    Coding(Box<Coding>),
    /// `answerQuantity`
    Quantity(Box<Quantity>),
    /// `answerReference`
    Reference(Box<Reference>),
}

/// One of the permitted answers for a "choice" or "open-choice" question.
///
/// The element `Questionnaire.item.answerOption`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Questionnaire.item.answerOption",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct QuestionnaireItemAnswerOption {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Answer value.
    #[fhir(choice = "value", required)]
    pub value: Option<QuestionnaireItemAnswerOptionValue>,
    /// Whether option is selected by default.
    pub initial_selected: Option<Boolean>,
}

/// The types that `Questionnaire.item.answerOption.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum QuestionnaireItemAnswerOptionValue {
    /// `valueInteger`
    Integer(Integer),
    /// `valueDate`
    Date(Date),
    /// `valueTime`
    Time(Time),
    /// `valueString`
    String(FhirString),
    /// `valueCoding`
    Coding(Box<Coding>),
    /// `valueReference`
    Reference(Box<Reference>),
}

/// One or more values that should be pre-populated in the answer when initially rendering the
/// questionnaire for user input.
///
/// The element `Questionnaire.item.initial`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Questionnaire.item.initial",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct QuestionnaireItemInitial {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Actual value for initializing the question.
    #[fhir(choice = "value", required)]
    pub value: Option<QuestionnaireItemInitialValue>,
}

/// The types that `Questionnaire.item.initial.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum QuestionnaireItemInitialValue {
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueInteger`
    Integer(Integer),
    /// `valueDate`
    Date(Date),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueTime`
    Time(Time),
    /// `valueString`
    String(FhirString),
    /// `valueUri`
    Uri(Uri),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueCoding`
    Coding(Box<Coding>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueReference`
    Reference(Box<Reference>),
}
