use crate::r4 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the charge item definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::ChargeItemDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the charge item definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::ChargeItemDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the charge item definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::ChargeItemDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the charge item definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::ChargeItemDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the charge item definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::ChargeItemDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The charge item definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ChargeItemDefinition, kind::Date> = Parameter::new("date");

/// The description of the charge item definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::ChargeItemDefinition, kind::String> =
    Parameter::new("description");

/// The time during which the charge item definition is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::ChargeItemDefinition, kind::Date> =
    Parameter::new("effective");

/// External identifier for the charge item definition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ChargeItemDefinition, kind::Token> =
    Parameter::new("identifier");

/// Intended jurisdiction for the charge item definition.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::ChargeItemDefinition, kind::Token> =
    Parameter::new("jurisdiction");

/// Name of the publisher of the charge item definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::ChargeItemDefinition, kind::String> =
    Parameter::new("publisher");

/// The current status of the charge item definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ChargeItemDefinition, kind::Token> = Parameter::new("status");

/// The human-friendly name of the charge item definition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ChargeItemDefinition, kind::String> = Parameter::new("title");

/// The uri that identifies the charge item definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ChargeItemDefinition, kind::Uri> = Parameter::new("url");

/// The business version of the charge item definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::ChargeItemDefinition, kind::Token> = Parameter::new("version");
