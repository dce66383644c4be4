use crate::r4b as model;
use crate::search::{Parameter, kind};

/// What resource is being referenced.
///
/// `composed-of`, of the type reference.
pub const COMPOSED_OF: Parameter<model::ResearchDefinition, kind::Reference> =
    Parameter::new("composed-of");

/// A use context assigned to the research definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::ResearchDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the research definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::ResearchDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the research definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::ResearchDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the research definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::ResearchDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the research definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::ResearchDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The research definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ResearchDefinition, kind::Date> = Parameter::new("date");

/// What resource is being referenced.
///
/// `depends-on`, of the type reference.
pub const DEPENDS_ON: Parameter<model::ResearchDefinition, kind::Reference> =
    Parameter::new("depends-on");

/// What resource is being referenced.
///
/// `derived-from`, of the type reference.
pub const DERIVED_FROM: Parameter<model::ResearchDefinition, kind::Reference> =
    Parameter::new("derived-from");

/// The description of the research definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::ResearchDefinition, kind::String> =
    Parameter::new("description");

/// The time during which the research definition is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::ResearchDefinition, kind::Date> = Parameter::new("effective");

/// External identifier for the research definition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ResearchDefinition, kind::Token> =
    Parameter::new("identifier");

/// Intended jurisdiction for the research definition.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::ResearchDefinition, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the research definition.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::ResearchDefinition, kind::String> = Parameter::new("name");

/// What resource is being referenced.
///
/// `predecessor`, of the type reference.
pub const PREDECESSOR: Parameter<model::ResearchDefinition, kind::Reference> =
    Parameter::new("predecessor");

/// Name of the publisher of the research definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::ResearchDefinition, kind::String> =
    Parameter::new("publisher");

/// The current status of the research definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ResearchDefinition, kind::Token> = Parameter::new("status");

/// What resource is being referenced.
///
/// `successor`, of the type reference.
pub const SUCCESSOR: Parameter<model::ResearchDefinition, kind::Reference> =
    Parameter::new("successor");

/// The human-friendly name of the research definition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ResearchDefinition, kind::String> = Parameter::new("title");

/// Topics associated with the ResearchDefinition.
///
/// `topic`, of the type token.
pub const TOPIC: Parameter<model::ResearchDefinition, kind::Token> = Parameter::new("topic");

/// The uri that identifies the research definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ResearchDefinition, kind::Uri> = Parameter::new("url");

/// The business version of the research definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::ResearchDefinition, kind::Token> = Parameter::new("version");
