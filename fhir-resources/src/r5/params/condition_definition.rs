use crate::r5 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the condition definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::ConditionDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the condition definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::ConditionDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the condition definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::ConditionDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the condition definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::ConditionDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the condition definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::ConditionDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The condition definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ConditionDefinition, kind::Date> = Parameter::new("date");

/// The description of the condition definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::ConditionDefinition, kind::String> =
    Parameter::new("description");

/// External identifier for the condition definition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ConditionDefinition, kind::Token> =
    Parameter::new("identifier");

/// Intended jurisdiction for the condition definition.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::ConditionDefinition, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the condition definition.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::ConditionDefinition, kind::String> = Parameter::new("name");

/// Name of the publisher of the condition definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::ConditionDefinition, kind::String> =
    Parameter::new("publisher");

/// The current status of the condition definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ConditionDefinition, kind::Token> = Parameter::new("status");

/// The human-friendly name of the condition definition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ConditionDefinition, kind::String> = Parameter::new("title");

/// The uri that identifies the condition definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ConditionDefinition, kind::Uri> = Parameter::new("url");

/// The business version of the condition definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::ConditionDefinition, kind::Token> = Parameter::new("version");
