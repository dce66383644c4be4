use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The behavior associated with the message.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::MessageDefinition, kind::Token> = Parameter::new("category");

/// A use context assigned to the message definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::MessageDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the message definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::MessageDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the message definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::MessageDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the message definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::MessageDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the message definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::MessageDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The message definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::MessageDefinition, kind::Date> = Parameter::new("date");

/// The description of the message definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::MessageDefinition, kind::String> =
    Parameter::new("description");

/// The event that triggers the message or link to the event definition.
///
/// `event`, of the type token.
pub const EVENT: Parameter<model::MessageDefinition, kind::Token> = Parameter::new("event");

/// A resource that is a permitted focus of the message.
///
/// `focus`, of the type token.
pub const FOCUS: Parameter<model::MessageDefinition, kind::Token> = Parameter::new("focus");

/// External identifier for the message definition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MessageDefinition, kind::Token> =
    Parameter::new("identifier");

/// Intended jurisdiction for the message definition.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::MessageDefinition, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the message definition.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::MessageDefinition, kind::String> = Parameter::new("name");

/// A resource that is the parent of the definition.
///
/// `parent`, of the type reference, to ActivityDefinition, PlanDefinition.
pub const PARENT: Parameter<model::MessageDefinition, kind::Reference<ParentTargets>> =
    Parameter::new("parent");
kind::targets!(ParentTargets: ActivityDefinition "activity-definition", PlanDefinition "plan-definition");

/// Name of the publisher of the message definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::MessageDefinition, kind::String> =
    Parameter::new("publisher");

/// The current status of the message definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::MessageDefinition, kind::Token> = Parameter::new("status");

/// The human-friendly name of the message definition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::MessageDefinition, kind::String> = Parameter::new("title");

/// The uri that identifies the message definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::MessageDefinition, kind::Uri> = Parameter::new("url");

/// The business version of the message definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::MessageDefinition, kind::Token> = Parameter::new("version");
