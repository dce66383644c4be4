use crate::r4b as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the structure map.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::StructureMap, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the structure map.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::StructureMap, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the structure map.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::StructureMap, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the structure map.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::StructureMap,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the structure map.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::StructureMap,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The structure map publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::StructureMap, kind::Date> = Parameter::new("date");

/// The description of the structure map.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::StructureMap, kind::String> = Parameter::new("description");

/// External identifier for the structure map.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::StructureMap, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the structure map.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::StructureMap, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the structure map.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::StructureMap, kind::String> = Parameter::new("name");

/// Name of the publisher of the structure map.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::StructureMap, kind::String> = Parameter::new("publisher");

/// The current status of the structure map.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::StructureMap, kind::Token> = Parameter::new("status");

/// The human-friendly name of the structure map.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::StructureMap, kind::String> = Parameter::new("title");

/// The uri that identifies the structure map.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::StructureMap, kind::Uri> = Parameter::new("url");

/// The business version of the structure map.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::StructureMap, kind::Token> = Parameter::new("version");
