use crate::r4 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the effect evidence synthesis.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::EffectEvidenceSynthesis, kind::Token> =
    Parameter::new("context");

/// A quantity- or range-valued use context assigned to the effect evidence synthesis.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::EffectEvidenceSynthesis, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the effect evidence synthesis.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::EffectEvidenceSynthesis, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the effect evidence synthesis.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::EffectEvidenceSynthesis,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the effect evidence synthesis.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::EffectEvidenceSynthesis,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The effect evidence synthesis publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::EffectEvidenceSynthesis, kind::Date> = Parameter::new("date");

/// The description of the effect evidence synthesis.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::EffectEvidenceSynthesis, kind::String> =
    Parameter::new("description");

/// The time during which the effect evidence synthesis is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::EffectEvidenceSynthesis, kind::Date> =
    Parameter::new("effective");

/// External identifier for the effect evidence synthesis.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::EffectEvidenceSynthesis, kind::Token> =
    Parameter::new("identifier");

/// Intended jurisdiction for the effect evidence synthesis.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::EffectEvidenceSynthesis, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the effect evidence synthesis.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::EffectEvidenceSynthesis, kind::String> = Parameter::new("name");

/// Name of the publisher of the effect evidence synthesis.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::EffectEvidenceSynthesis, kind::String> =
    Parameter::new("publisher");

/// The current status of the effect evidence synthesis.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::EffectEvidenceSynthesis, kind::Token> = Parameter::new("status");

/// The human-friendly name of the effect evidence synthesis.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::EffectEvidenceSynthesis, kind::String> = Parameter::new("title");

/// The uri that identifies the effect evidence synthesis.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::EffectEvidenceSynthesis, kind::Uri> = Parameter::new("url");

/// The business version of the effect evidence synthesis.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::EffectEvidenceSynthesis, kind::Token> =
    Parameter::new("version");
