use crate::r4b::prelude::*;
use crate::r4b::{
    Attachment, Coding, Extension, Identifier, Meta, Narrative, Quantity,
    QuestionnaireResponseStatus, Reference, Resource, base,
};

/// A structured set of questions and their answers.
///
/// See <https://hl7.org/fhir/R4B/questionnaireresponse.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique id for this set of answers.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Request fulfilled by this QuestionnaireResponse.
    #[fhir(summary, target = ["CarePlan", "ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// Part of this action.
    #[fhir(summary, target = ["Observation", "Procedure"])]
    pub part_of: Vec<Reference>,
    /// Form being answered.
    #[fhir(summary)]
    pub questionnaire: Option<Canonical>,
    /// The position of the questionnaire response within its overall lifecycle.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<QuestionnaireResponseStatus>>,
    /// The subject of the questions.
    #[fhir(summary)]
    pub subject: Option<Box<Reference>>,
    /// Encounter created as part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Date the answers were gathered.
    #[fhir(summary)]
    pub authored: Option<DateTime>,
    /// Person who received and recorded the answers.
    #[fhir(
        summary,
        target = [
            "Device", "Practitioner", "PractitionerRole", "Patient", "RelatedPerson",
            "Organization",
        ]
    )]
    pub author: Option<Box<Reference>>,
    /// The person who answered the questions.
    #[fhir(summary, target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson"])]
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
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "qrs-1",
    expr = "(answer.exists() and item.exists()).not()",
    human = "Nested item can't be beneath both item and answer"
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
    pub link_id: Option<FhirString>,
    /// ElementDefinition - details for the item.
    pub definition: Option<Uri>,
    /// Name for group or question text.
    pub text: Option<FhirString>,
    /// The response(s) to the question.
    pub answer: Vec<QuestionnaireResponseItemAnswer>,
    /// Nested questionnaire response items.
    pub item: Vec<QuestionnaireResponseItem>,
}

/// The respondent's answer(s) to the question.
///
/// The element `QuestionnaireResponse.item.answer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "QuestionnaireResponse.item.answer",
    extends = base::BackboneElement,
    release = R4B,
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
    #[fhir(choice = "value")]
    pub value: Option<QuestionnaireResponseItemAnswerValue>,
    /// Nested groups and questions.
    pub item: Vec<QuestionnaireResponseItem>,
}

/// The types that `QuestionnaireResponse.item.answer.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
    Quantity(Box<Quantity>),
    /// `valueReference`
    Reference(Box<Reference>),
}
