use crate::r5 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the Actor Definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::ActorDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the Actor Definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::ActorDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the Actor Definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::ActorDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the Actor Definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::ActorDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the Actor Definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::ActorDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The Actor Definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ActorDefinition, kind::Date> = Parameter::new("date");

/// The description of the Actor Definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::ActorDefinition, kind::String> =
    Parameter::new("description");

/// External identifier for the Actor Definition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ActorDefinition, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the Actor Definition.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::ActorDefinition, kind::Token> =
    Parameter::new("jurisdiction");

/// Name of the publisher of the Actor Definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::ActorDefinition, kind::String> = Parameter::new("publisher");

/// The current status of the Actor Definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ActorDefinition, kind::Token> = Parameter::new("status");

/// The human-friendly name of the Actor Definition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ActorDefinition, kind::String> = Parameter::new("title");

/// The type of actor.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::ActorDefinition, kind::Token> = Parameter::new("type");

/// The uri that identifies the Actor Definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ActorDefinition, kind::Uri> = Parameter::new("url");

/// The business version of the Actor Definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::ActorDefinition, kind::Token> = Parameter::new("version");
