use crate::r4b as model;
use crate::search::{Parameter, kind};

/// This special parameter searches for codes in the value set.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::ValueSet, kind::Token> = Parameter::new("code");

/// A use context assigned to the value set.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::ValueSet, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the value set.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::ValueSet, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the value set.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::ValueSet, kind::Token> = Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the value set.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::ValueSet,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the value set.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::ValueSet,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The value set publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ValueSet, kind::Date> = Parameter::new("date");

/// The description of the value set.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::ValueSet, kind::String> = Parameter::new("description");

/// Identifies the value set expansion (business identifier).
///
/// `expansion`, of the type uri.
pub const EXPANSION: Parameter<model::ValueSet, kind::Uri> = Parameter::new("expansion");

/// External identifier for the value set.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ValueSet, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the value set.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::ValueSet, kind::Token> = Parameter::new("jurisdiction");

/// Computationally friendly name of the value set.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::ValueSet, kind::String> = Parameter::new("name");

/// Name of the publisher of the value set.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::ValueSet, kind::String> = Parameter::new("publisher");

/// A code system included or excluded in the value set or an imported value set.
///
/// `reference`, of the type uri.
pub const REFERENCE: Parameter<model::ValueSet, kind::Uri> = Parameter::new("reference");

/// The current status of the value set.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ValueSet, kind::Token> = Parameter::new("status");

/// The human-friendly name of the value set.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ValueSet, kind::String> = Parameter::new("title");

/// The uri that identifies the value set.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ValueSet, kind::Uri> = Parameter::new("url");

/// The business version of the value set.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::ValueSet, kind::Token> = Parameter::new("version");
