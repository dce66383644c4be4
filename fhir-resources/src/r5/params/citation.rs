use crate::r5 as model;
use crate::search::{Parameter, kind};

/// A classification type and value assigned to the citation.
///
/// `classification`, of the type composite: `(classification-type, classifier)`.
pub const CLASSIFICATION: Parameter<model::Citation, kind::Composite<(kind::Token, kind::Token)>> =
    Parameter::new("classification");

/// A type of classification assigned to the citation.
///
/// `classification-type`, of the type token.
pub const CLASSIFICATION_TYPE: Parameter<model::Citation, kind::Token> =
    Parameter::new("classification-type");

/// A classifier assigned to the citation.
///
/// `classifier`, of the type token.
pub const CLASSIFIER: Parameter<model::Citation, kind::Token> = Parameter::new("classifier");

/// A use context assigned to the citation.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::Citation, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the citation.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::Citation, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the citation.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::Citation, kind::Token> = Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the citation.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::Citation,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the citation.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::Citation,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The citation publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Citation, kind::Date> = Parameter::new("date");

/// The description of the citation.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::Citation, kind::String> = Parameter::new("description");

/// The time during which the citation is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::Citation, kind::Date> = Parameter::new("effective");

/// External identifier for the citation.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Citation, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the citation.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::Citation, kind::Token> = Parameter::new("jurisdiction");

/// Computationally friendly name of the citation.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Citation, kind::String> = Parameter::new("name");

/// Name of the publisher of the citation.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::Citation, kind::String> = Parameter::new("publisher");

/// The current status of the citation.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Citation, kind::Token> = Parameter::new("status");

/// The human-friendly name of the citation.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::Citation, kind::String> = Parameter::new("title");

/// The uri that identifies the citation.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Citation, kind::Uri> = Parameter::new("url");

/// The business version of the citation.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::Citation, kind::Token> = Parameter::new("version");
