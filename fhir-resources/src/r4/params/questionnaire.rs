use crate::r4 as model;
use crate::search::{Parameter, kind};

/// A code that corresponds to one of its items in the questionnaire.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Questionnaire, kind::Token> = Parameter::new("code");

/// A use context assigned to the questionnaire.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::Questionnaire, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the questionnaire.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::Questionnaire, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the questionnaire.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::Questionnaire, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the questionnaire.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::Questionnaire,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the questionnaire.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::Questionnaire,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The questionnaire publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Questionnaire, kind::Date> = Parameter::new("date");

/// ElementDefinition - details for the item.
///
/// `definition`, of the type uri.
pub const DEFINITION: Parameter<model::Questionnaire, kind::Uri> = Parameter::new("definition");

/// The description of the questionnaire.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::Questionnaire, kind::String> =
    Parameter::new("description");

/// The time during which the questionnaire is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::Questionnaire, kind::Date> = Parameter::new("effective");

/// External identifier for the questionnaire.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Questionnaire, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the questionnaire.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::Questionnaire, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the questionnaire.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Questionnaire, kind::String> = Parameter::new("name");

/// Name of the publisher of the questionnaire.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::Questionnaire, kind::String> = Parameter::new("publisher");

/// The current status of the questionnaire.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Questionnaire, kind::Token> = Parameter::new("status");

/// Resource that can be subject of QuestionnaireResponse.
///
/// `subject-type`, of the type token.
pub const SUBJECT_TYPE: Parameter<model::Questionnaire, kind::Token> =
    Parameter::new("subject-type");

/// The human-friendly name of the questionnaire.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::Questionnaire, kind::String> = Parameter::new("title");

/// The uri that identifies the questionnaire.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Questionnaire, kind::Uri> = Parameter::new("url");

/// The business version of the questionnaire.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::Questionnaire, kind::Token> = Parameter::new("version");
