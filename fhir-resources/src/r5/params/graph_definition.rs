use crate::r5 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the graph definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::GraphDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the graph definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::GraphDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the graph definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::GraphDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the graph definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::GraphDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the graph definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::GraphDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The graph definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::GraphDefinition, kind::Date> = Parameter::new("date");

/// The description of the graph definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::GraphDefinition, kind::String> =
    Parameter::new("description");

/// External identifier for the graph definition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::GraphDefinition, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the graph definition.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::GraphDefinition, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the graph definition.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::GraphDefinition, kind::String> = Parameter::new("name");

/// Name of the publisher of the graph definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::GraphDefinition, kind::String> = Parameter::new("publisher");

/// Type of resource at which the graph starts.
///
/// `start`, of the type token.
pub const START: Parameter<model::GraphDefinition, kind::Token> = Parameter::new("start");

/// The current status of the graph definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::GraphDefinition, kind::Token> = Parameter::new("status");

/// The uri that identifies the graph definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::GraphDefinition, kind::Uri> = Parameter::new("url");

/// The business version of the graph definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::GraphDefinition, kind::Token> = Parameter::new("version");
