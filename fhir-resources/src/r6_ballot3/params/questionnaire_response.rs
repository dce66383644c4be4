use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Question answers of type coding or boolean found within the response.
///
/// `answer-concept`, of the type token.
pub const ANSWER_CONCEPT: Parameter<model::QuestionnaireResponse, kind::Token> =
    Parameter::new("answer-concept");

/// Question answers of type date or dateTime found within the response.
///
/// `answer-date`, of the type date.
pub const ANSWER_DATE: Parameter<model::QuestionnaireResponse, kind::Date> =
    Parameter::new("answer-date");

/// Question answers of type integer or decimal found within the response.
///
/// `answer-number`, of the type number.
pub const ANSWER_NUMBER: Parameter<model::QuestionnaireResponse, kind::Number> =
    Parameter::new("answer-number");

/// Question answers of type quantity found within the response.
///
/// `answer-quantity`, of the type quantity.
pub const ANSWER_QUANTITY: Parameter<model::QuestionnaireResponse, kind::Quantity> =
    Parameter::new("answer-quantity");

/// Question answers of type reference found within the response.
///
/// `answer-reference`, of the type reference.
pub const ANSWER_REFERENCE: Parameter<model::QuestionnaireResponse, kind::Reference> =
    Parameter::new("answer-reference");

/// Question answers of type string found within the response.
///
/// `answer-string`, of the type string.
pub const ANSWER_STRING: Parameter<model::QuestionnaireResponse, kind::String> =
    Parameter::new("answer-string");

/// The author of the questionnaire response.
///
/// `author`, of the type reference, to Device, Group, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const AUTHOR: Parameter<model::QuestionnaireResponse, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets! {
    AuthorTargets:
    Device "device", Group "group", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// When the questionnaire response was last changed.
///
/// `authored`, of the type date.
pub const AUTHORED: Parameter<model::QuestionnaireResponse, kind::Date> =
    Parameter::new("authored");

/// Plan/proposal/order fulfilled by this questionnaire response.
///
/// `based-on`, of the type reference, to CarePlan, ServiceRequest.
pub const BASED_ON: Parameter<model::QuestionnaireResponse, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets!(BasedOnTargets: CarePlan "care-plan", ServiceRequest "service-request");

/// Encounter associated with the questionnaire response.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::QuestionnaireResponse, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// The unique identifier for the questionnaire response.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::QuestionnaireResponse, kind::Token> =
    Parameter::new("identifier");

/// Question with items having the specified linkId and answers of type boolean or coding found
/// within the response.
///
/// `item-concept`, of the type composite: `(linkid, answer-concept)`.
pub const ITEM_CONCEPT: Parameter<
    model::QuestionnaireResponse,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("item-concept");

/// Question with items having the specified linkId and answers of type date or dateTime found
/// within the response.
///
/// `item-date`, of the type composite: `(linkid, answer-date)`.
pub const ITEM_DATE: Parameter<
    model::QuestionnaireResponse,
    kind::Composite<(kind::Token, kind::Date)>,
> = Parameter::new("item-date");

/// Question with items having the specified linkId and answers of type integer or decimal found
/// within the response.
///
/// `item-number`, of the type composite: `(linkid, answer-number)`.
pub const ITEM_NUMBER: Parameter<
    model::QuestionnaireResponse,
    kind::Composite<(kind::Token, kind::Number)>,
> = Parameter::new("item-number");

/// Question with items having the specified linkId and answers of type quantity found within the
/// response.
///
/// `item-quantity`, of the type composite: `(linkid, answer-quantity)`.
pub const ITEM_QUANTITY: Parameter<
    model::QuestionnaireResponse,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("item-quantity");

/// Question with items having the specified linkId and answers of type reference found within the
/// response.
///
/// `item-reference`, of the type composite: `(linkid, answer-reference)`.
pub const ITEM_REFERENCE: Parameter<
    model::QuestionnaireResponse,
    kind::Composite<(kind::Token, kind::Reference)>,
> = Parameter::new("item-reference");

/// Question with items having the specified linkId and answers of type string found within the
/// response.
///
/// `item-string`, of the type composite: `(linkid, answer-string)`.
pub const ITEM_STRING: Parameter<
    model::QuestionnaireResponse,
    kind::Composite<(kind::Token, kind::String)>,
> = Parameter::new("item-string");

/// Allows searching for QuestionnaireResponses by item value where the item has isSubject=true.
///
/// `item-subject`, of the type reference.
pub const ITEM_SUBJECT: Parameter<model::QuestionnaireResponse, kind::Reference> =
    Parameter::new("item-subject");

/// Question with items having the specified linkId and answers of type uri found within the
/// response.
///
/// `item-uri`, of the type composite: `(linkid, text)`.
pub const ITEM_URI: Parameter<
    model::QuestionnaireResponse,
    kind::Composite<(kind::Token, kind::Special)>,
> = Parameter::new("item-uri");

/// Question linkIds found within the response.
///
/// `linkid`, of the type token.
pub const LINKID: Parameter<model::QuestionnaireResponse, kind::Token> = Parameter::new("linkid");

/// Procedure or observation this questionnaire response was performed as a part of.
///
/// `part-of`, of the type reference, to Observation, Procedure.
pub const PART_OF: Parameter<model::QuestionnaireResponse, kind::Reference<PartOfTargets>> =
    Parameter::new("part-of");
kind::targets!(PartOfTargets: Observation "observation", Procedure "procedure");

/// The patient that is the subject of the questionnaire response.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::QuestionnaireResponse, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The questionnaire the answers are provided for.
///
/// `questionnaire`, of the type reference, to Questionnaire.
pub const QUESTIONNAIRE: Parameter<
    model::QuestionnaireResponse,
    kind::Reference<QuestionnaireTargets>,
> = Parameter::new("questionnaire");
kind::targets!(QuestionnaireTargets: Questionnaire "questionnaire");

/// The individual providing the information reflected in the questionnaire response.
///
/// `source`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const SOURCE: Parameter<model::QuestionnaireResponse, kind::Reference<SourceTargets>> =
    Parameter::new("source");
kind::targets! {
    SourceTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The status of the questionnaire response.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::QuestionnaireResponse, kind::Token> = Parameter::new("status");

/// The subject of the questionnaire response.
///
/// `subject`, of the type reference.
pub const SUBJECT: Parameter<model::QuestionnaireResponse, kind::Reference> =
    Parameter::new("subject");
