use crate::r4b as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the evidence.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::Evidence, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the evidence.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::Evidence, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the evidence.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::Evidence, kind::Token> = Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the evidence.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::Evidence,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the evidence.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::Evidence,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The evidence publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Evidence, kind::Date> = Parameter::new("date");

/// The description of the evidence.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::Evidence, kind::String> = Parameter::new("description");

/// External identifier for the evidence.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Evidence, kind::Token> = Parameter::new("identifier");

/// Name of the publisher of the evidence.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::Evidence, kind::String> = Parameter::new("publisher");

/// The current status of the evidence.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Evidence, kind::Token> = Parameter::new("status");

/// The human-friendly name of the evidence.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::Evidence, kind::String> = Parameter::new("title");

/// The uri that identifies the evidence.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Evidence, kind::Uri> = Parameter::new("url");

/// The business version of the evidence.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::Evidence, kind::Token> = Parameter::new("version");
