use crate::r4 as model;
use crate::search::{Parameter, kind};

/// What resource is being referenced.
///
/// `composed-of`, of the type reference.
pub const COMPOSED_OF: Parameter<model::Evidence, kind::Reference> = Parameter::new("composed-of");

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

/// What resource is being referenced.
///
/// `depends-on`, of the type reference.
pub const DEPENDS_ON: Parameter<model::Evidence, kind::Reference> = Parameter::new("depends-on");

/// What resource is being referenced.
///
/// `derived-from`, of the type reference.
pub const DERIVED_FROM: Parameter<model::Evidence, kind::Reference> =
    Parameter::new("derived-from");

/// The description of the evidence.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::Evidence, kind::String> = Parameter::new("description");

/// The time during which the evidence is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::Evidence, kind::Date> = Parameter::new("effective");

/// External identifier for the evidence.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Evidence, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the evidence.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::Evidence, kind::Token> = Parameter::new("jurisdiction");

/// Computationally friendly name of the evidence.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Evidence, kind::String> = Parameter::new("name");

/// What resource is being referenced.
///
/// `predecessor`, of the type reference.
pub const PREDECESSOR: Parameter<model::Evidence, kind::Reference> = Parameter::new("predecessor");

/// Name of the publisher of the evidence.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::Evidence, kind::String> = Parameter::new("publisher");

/// The current status of the evidence.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Evidence, kind::Token> = Parameter::new("status");

/// What resource is being referenced.
///
/// `successor`, of the type reference.
pub const SUCCESSOR: Parameter<model::Evidence, kind::Reference> = Parameter::new("successor");

/// The human-friendly name of the evidence.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::Evidence, kind::String> = Parameter::new("title");

/// Topics associated with the Evidence.
///
/// `topic`, of the type token.
pub const TOPIC: Parameter<model::Evidence, kind::Token> = Parameter::new("topic");

/// The uri that identifies the evidence.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Evidence, kind::Uri> = Parameter::new("url");

/// The business version of the evidence.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::Evidence, kind::Token> = Parameter::new("version");
