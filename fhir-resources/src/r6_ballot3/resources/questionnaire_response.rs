use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Attachment, Coding, Extension, Identifier, Meta, Narrative, Quantity,
    QuestionnaireResponseStatus, Reference, Resource, base,
};

/// A structured set of questions and their answers.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/questionnaireresponse.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct QuestionnaireResponse {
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
    /// Business identifier for this set of answers.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Request fulfilled by this QuestionnaireResponse.
    #[fhir(summary, target = ["CarePlan", "ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// Part of referenced event.
    #[fhir(summary, target = ["Observation", "Procedure"])]
    pub part_of: Vec<Reference>,
    /// Canonical URL of Questionnaire being answered.
    #[fhir(required, summary)]
    pub questionnaire: Option<Canonical>,
    /// The current state of the questionnaire response.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<QuestionnaireResponseStatus>>,
    /// The subject of the questions.
    #[fhir(summary)]
    pub subject: Option<Box<Reference>>,
    /// Encounter the questionnaire response is part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Date the answers were gathered.
    #[fhir(summary)]
    pub authored: Option<DateTime>,
    /// The individual or device that received and recorded the answers.
    #[fhir(
        summary,
        target = [
            "Device", "Practitioner", "PractitionerRole", "Patient", "RelatedPerson",
            "Organization", "Group",
        ]
    )]
    pub author: Option<Box<Reference>>,
    /// The individual or device that answered the questions.
    #[fhir(
        summary,
        target = [
            "Device", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson",
        ]
    )]
    pub source: Option<Box<Reference>>,
    /// Groups and questions.
    pub item: Vec<QuestionnaireResponseItem>,
}

/// A group or question item from the original questionnaire for which answers are provided.
///
/// The element `QuestionnaireResponse.item`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "QuestionnaireResponse.item",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "qrs-2",
    expr = "repeat(answer|item).select(item.where(answer.value.exists()).linkId.isDistinct()).allTrue()",
    human = "Repeated answers are combined in the answers array of a single item"
))]
#[fhir(invariant(
    key = "qrs-1",
    expr = "(answer.exists() and item.exists()).not()",
    human = "Item cannot contain both item and answer"
))]
pub struct QuestionnaireResponseItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Pointer to specific item from Questionnaire.
    #[fhir(required)]
    #[fhir(invariant(
        key = "qrs-3",
        expr = "$this.matches('[^\\\\s]+( [^\\\\s]+)*')",
        human = "LinkId cannot have leading or trailing spaces or intevening whitespace other than single space characters"
    ))]
    #[fhir(invariant(
        key = "qrs-3-text",
        severity = warning,
        expr = "($this.matches('[^\\\\s]+( [^\\\\s]+)*')) implies ($this.matches('^[^\\\\s]+( [^\\\\s]+)*$'))",
        human = "LinkId cannot have leading or trailing spaces or intevening whitespace other than single space characters"
    ))]
    pub link_id: Option<FhirString>,
    /// ElementDefinition - details for the item.
    pub definition: Vec<Uri>,
    /// Name for group or question text.
    pub text: Option<FhirString>,
    /// The response(s) to the question.
    pub answer: Vec<QuestionnaireResponseItemAnswer>,
    /// Child items of group item.
    pub item: Vec<QuestionnaireResponseItem>,
}

/// The respondent's answer(s) to the question.
///
/// The element `QuestionnaireResponse.item.answer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "QuestionnaireResponse.item.answer",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct QuestionnaireResponseItemAnswer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Single-valued answer to the question.
    #[fhir(choice = "value", required)]
    pub value: Option<QuestionnaireResponseItemAnswerValue>,
    /// Child items of question.
    pub item: Vec<QuestionnaireResponseItem>,
}

/// The types that `QuestionnaireResponse.item.answer.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum QuestionnaireResponseItemAnswerValue {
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
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `valueReference`
    Reference(Box<Reference>),
}
