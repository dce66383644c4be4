use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the terminology capabilities.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::TerminologyCapabilities, kind::Token> =
    Parameter::new("context");

/// A quantity- or range-valued use context assigned to the terminology capabilities.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::TerminologyCapabilities, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the terminology capabilities.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::TerminologyCapabilities, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the terminology capabilities.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::TerminologyCapabilities,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the terminology capabilities.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::TerminologyCapabilities,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The terminology capabilities publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::TerminologyCapabilities, kind::Date> = Parameter::new("date");

/// The description of the terminology capabilities.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::TerminologyCapabilities, kind::String> =
    Parameter::new("description");

/// Whether the TerminologyCapabilities is experimental.
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::TerminologyCapabilities, kind::Token> =
    Parameter::new("experimental");

/// External identifier for the terminology capabilities.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::TerminologyCapabilities, kind::Token> =
    Parameter::new("identifier");

/// Jurisdiction of the authority that maintains the the terminology capabilities.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::TerminologyCapabilities, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the terminology capabilities.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::TerminologyCapabilities, kind::String> = Parameter::new("name");

/// Name of the publisher of the terminology capabilities.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::TerminologyCapabilities, kind::String> =
    Parameter::new("publisher");

/// The current status of the terminology capabilities.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::TerminologyCapabilities, kind::Token> = Parameter::new("status");

/// The human-friendly name of the terminology capabilities.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::TerminologyCapabilities, kind::String> = Parameter::new("title");

/// The uri that identifies the terminology capabilities.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::TerminologyCapabilities, kind::Uri> = Parameter::new("url");

/// The business version of the terminology capabilities.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::TerminologyCapabilities, kind::Token> =
    Parameter::new("version");
