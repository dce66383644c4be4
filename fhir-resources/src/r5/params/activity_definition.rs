use crate::r5 as model;
use crate::search::{Parameter, kind};

/// What resource is being referenced.
///
/// `composed-of`, of the type reference.
pub const COMPOSED_OF: Parameter<model::ActivityDefinition, kind::Reference> =
    Parameter::new("composed-of");

/// A use context assigned to the activity definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::ActivityDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the activity definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::ActivityDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the activity definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::ActivityDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the activity definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::ActivityDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the activity definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::ActivityDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The activity definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ActivityDefinition, kind::Date> = Parameter::new("date");

/// What resource is being referenced.
///
/// `depends-on`, of the type reference.
pub const DEPENDS_ON: Parameter<model::ActivityDefinition, kind::Reference> =
    Parameter::new("depends-on");

/// What resource is being referenced.
///
/// `derived-from`, of the type reference.
pub const DERIVED_FROM: Parameter<model::ActivityDefinition, kind::Reference> =
    Parameter::new("derived-from");

/// The description of the activity definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::ActivityDefinition, kind::String> =
    Parameter::new("description");

/// The time during which the activity definition is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::ActivityDefinition, kind::Date> = Parameter::new("effective");

/// External identifier for the activity definition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ActivityDefinition, kind::Token> =
    Parameter::new("identifier");

/// Intended jurisdiction for the activity definition.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::ActivityDefinition, kind::Token> =
    Parameter::new("jurisdiction");

/// The kind of activity definition.
///
/// `kind`, of the type token.
pub const KIND: Parameter<model::ActivityDefinition, kind::Token> = Parameter::new("kind");

/// Computationally friendly name of the activity definition.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::ActivityDefinition, kind::String> = Parameter::new("name");

/// What resource is being referenced.
///
/// `predecessor`, of the type reference.
pub const PREDECESSOR: Parameter<model::ActivityDefinition, kind::Reference> =
    Parameter::new("predecessor");

/// Name of the publisher of the activity definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::ActivityDefinition, kind::String> =
    Parameter::new("publisher");

/// The current status of the activity definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ActivityDefinition, kind::Token> = Parameter::new("status");

/// What resource is being referenced.
///
/// `successor`, of the type reference.
pub const SUCCESSOR: Parameter<model::ActivityDefinition, kind::Reference> =
    Parameter::new("successor");

/// The human-friendly name of the activity definition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ActivityDefinition, kind::String> = Parameter::new("title");

/// Topics associated with the module.
///
/// `topic`, of the type token.
pub const TOPIC: Parameter<model::ActivityDefinition, kind::Token> = Parameter::new("topic");

/// The uri that identifies the activity definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ActivityDefinition, kind::Uri> = Parameter::new("url");

/// The business version of the activity definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::ActivityDefinition, kind::Token> = Parameter::new("version");
