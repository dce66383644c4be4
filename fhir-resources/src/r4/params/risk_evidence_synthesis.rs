use crate::r4 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the risk evidence synthesis.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::RiskEvidenceSynthesis, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the risk evidence synthesis.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::RiskEvidenceSynthesis, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the risk evidence synthesis.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::RiskEvidenceSynthesis, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the risk evidence synthesis.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::RiskEvidenceSynthesis,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the risk evidence synthesis.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::RiskEvidenceSynthesis,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The risk evidence synthesis publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::RiskEvidenceSynthesis, kind::Date> = Parameter::new("date");

/// The description of the risk evidence synthesis.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::RiskEvidenceSynthesis, kind::String> =
    Parameter::new("description");

/// The time during which the risk evidence synthesis is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::RiskEvidenceSynthesis, kind::Date> =
    Parameter::new("effective");

/// External identifier for the risk evidence synthesis.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::RiskEvidenceSynthesis, kind::Token> =
    Parameter::new("identifier");

/// Intended jurisdiction for the risk evidence synthesis.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::RiskEvidenceSynthesis, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the risk evidence synthesis.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::RiskEvidenceSynthesis, kind::String> = Parameter::new("name");

/// Name of the publisher of the risk evidence synthesis.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::RiskEvidenceSynthesis, kind::String> =
    Parameter::new("publisher");

/// The current status of the risk evidence synthesis.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::RiskEvidenceSynthesis, kind::Token> = Parameter::new("status");

/// The human-friendly name of the risk evidence synthesis.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::RiskEvidenceSynthesis, kind::String> = Parameter::new("title");

/// The uri that identifies the risk evidence synthesis.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::RiskEvidenceSynthesis, kind::Uri> = Parameter::new("url");

/// The business version of the risk evidence synthesis.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::RiskEvidenceSynthesis, kind::Token> = Parameter::new("version");
