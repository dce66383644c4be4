use crate::r6_ballot3 as model;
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

/// Whether the StructureMap is experimental.
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::StructureMap, kind::Token> =
    Parameter::new("experimental");

/// External identifier for the structure map.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::StructureMap, kind::Token> = Parameter::new("identifier");

/// Jurisdiction of the authority that maintains the the structure map.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::StructureMap, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the structure map.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::StructureMap, kind::String> = Parameter::new("name");

/// A produced StructureDefinition for the map.
///
/// `produced`, of the type uri.
pub const PRODUCED: Parameter<model::StructureMap, kind::Uri> = Parameter::new("produced");

/// Name of the publisher of the structure map.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::StructureMap, kind::String> = Parameter::new("publisher");

/// A queried StructureDefinition for the map.
///
/// `queried`, of the type uri.
pub const QUERIED: Parameter<model::StructureMap, kind::Uri> = Parameter::new("queried");

/// A source StructureDefinition for the map.
///
/// `source`, of the type uri.
pub const SOURCE: Parameter<model::StructureMap, kind::Uri> = Parameter::new("source");

/// The current status of the structure map.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::StructureMap, kind::Token> = Parameter::new("status");

/// A target StructureDefinition for the map.
///
/// `target`, of the type uri.
pub const TARGET: Parameter<model::StructureMap, kind::Uri> = Parameter::new("target");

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
