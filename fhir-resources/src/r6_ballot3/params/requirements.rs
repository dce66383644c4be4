use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// An actor these requirements are for.
///
/// `actor`, of the type reference, to ActorDefinition.
pub const ACTOR: Parameter<model::Requirements, kind::Reference<ActorTargets>> =
    Parameter::new("actor");
kind::targets!(ActorTargets: ActorDefinition "actor-definition");

/// A use context assigned to the requirements.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::Requirements, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the requirements.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::Requirements, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the requirements.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::Requirements, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the requirements.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::Requirements,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the requirements.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::Requirements,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The requirements publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Requirements, kind::Date> = Parameter::new("date");

/// The requirements these are derived from.
///
/// `derived-from`, of the type reference, to Requirements.
pub const DERIVED_FROM: Parameter<model::Requirements, kind::Reference<DerivedFromTargets>> =
    Parameter::new("derived-from");
kind::targets!(DerivedFromTargets: Requirements "requirements");

/// The description of the requirements.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::Requirements, kind::String> = Parameter::new("description");

/// Whether the Requirements is experimental.
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::Requirements, kind::Token> =
    Parameter::new("experimental");

/// External identifier for the requirements.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Requirements, kind::Token> = Parameter::new("identifier");

/// Jurisdiction of the authority that maintains the the requirements.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::Requirements, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the requirements.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Requirements, kind::String> = Parameter::new("name");

/// Name of the publisher of the requirements.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::Requirements, kind::String> = Parameter::new("publisher");

/// The current status of the requirements.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Requirements, kind::Token> = Parameter::new("status");

/// The human-friendly name of the requirements.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::Requirements, kind::String> = Parameter::new("title");

/// The uri that identifies the requirements.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Requirements, kind::Uri> = Parameter::new("url");

/// The business version of the requirements.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::Requirements, kind::Token> = Parameter::new("version");
