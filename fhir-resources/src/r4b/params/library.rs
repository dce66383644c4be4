use crate::r4b as model;
use crate::search::{Parameter, kind};

/// What resource is being referenced.
///
/// `composed-of`, of the type reference.
pub const COMPOSED_OF: Parameter<model::Library, kind::Reference> = Parameter::new("composed-of");

/// The type of content in the library (e.g. text/cql).
///
/// `content-type`, of the type token.
pub const CONTENT_TYPE: Parameter<model::Library, kind::Token> = Parameter::new("content-type");

/// A use context assigned to the library.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::Library, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the library.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::Library, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the library.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::Library, kind::Token> = Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the library.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::Library,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the library.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::Library,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The library publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Library, kind::Date> = Parameter::new("date");

/// What resource is being referenced.
///
/// `depends-on`, of the type reference.
pub const DEPENDS_ON: Parameter<model::Library, kind::Reference> = Parameter::new("depends-on");

/// What resource is being referenced.
///
/// `derived-from`, of the type reference.
pub const DERIVED_FROM: Parameter<model::Library, kind::Reference> = Parameter::new("derived-from");

/// The description of the library.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::Library, kind::String> = Parameter::new("description");

/// The time during which the library is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::Library, kind::Date> = Parameter::new("effective");

/// External identifier for the library.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Library, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the library.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::Library, kind::Token> = Parameter::new("jurisdiction");

/// Computationally friendly name of the library.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Library, kind::String> = Parameter::new("name");

/// What resource is being referenced.
///
/// `predecessor`, of the type reference.
pub const PREDECESSOR: Parameter<model::Library, kind::Reference> = Parameter::new("predecessor");

/// Name of the publisher of the library.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::Library, kind::String> = Parameter::new("publisher");

/// The current status of the library.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Library, kind::Token> = Parameter::new("status");

/// What resource is being referenced.
///
/// `successor`, of the type reference.
pub const SUCCESSOR: Parameter<model::Library, kind::Reference> = Parameter::new("successor");

/// The human-friendly name of the library.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::Library, kind::String> = Parameter::new("title");

/// Topics associated with the module.
///
/// `topic`, of the type token.
pub const TOPIC: Parameter<model::Library, kind::Token> = Parameter::new("topic");

/// The type of the library (e.g. logic-library, model-definition, asset-collection,
/// module-definition).
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Library, kind::Token> = Parameter::new("type");

/// The uri that identifies the library.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Library, kind::Uri> = Parameter::new("url");

/// The business version of the library.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::Library, kind::Token> = Parameter::new("version");
