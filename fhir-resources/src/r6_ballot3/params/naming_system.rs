use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Name of an individual to contact.
///
/// `contact`, of the type string.
pub const CONTACT: Parameter<model::NamingSystem, kind::String> = Parameter::new("contact");

/// A use context assigned to the naming system.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::NamingSystem, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the naming system.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::NamingSystem, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the naming system.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::NamingSystem, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the naming system.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::NamingSystem,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the naming system.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::NamingSystem,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The naming system publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::NamingSystem, kind::Date> = Parameter::new("date");

/// A resource that the NamingSystem is derived from.
///
/// `derived-from`, of the type reference.
pub const DERIVED_FROM: Parameter<model::NamingSystem, kind::Reference> =
    Parameter::new("derived-from");

/// The description of the naming system.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::NamingSystem, kind::String> = Parameter::new("description");

/// The time during which the NamingSystem is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::NamingSystem, kind::Date> = Parameter::new("effective");

/// Whether the NamingSystem is experimental.
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::NamingSystem, kind::Token> =
    Parameter::new("experimental");

/// External identifier for the naming system.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::NamingSystem, kind::Token> = Parameter::new("identifier");

/// oid | uuid | uri | other.
///
/// `id-type`, of the type token.
pub const ID_TYPE: Parameter<model::NamingSystem, kind::Token> = Parameter::new("id-type");

/// Jurisdiction of the authority that maintains the the naming system.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::NamingSystem, kind::Token> =
    Parameter::new("jurisdiction");

/// codesystem | identifier | root.
///
/// `kind`, of the type token.
pub const KIND: Parameter<model::NamingSystem, kind::Token> = Parameter::new("kind");

/// Computationally friendly name of the naming system.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::NamingSystem, kind::String> = Parameter::new("name");

/// When is identifier valid?
///
/// `period`, of the type date.
pub const PERIOD: Parameter<model::NamingSystem, kind::Date> = Parameter::new("period");

/// The predecessor of the NamingSystem.
///
/// `predecessor`, of the type reference.
pub const PREDECESSOR: Parameter<model::NamingSystem, kind::Reference> =
    Parameter::new("predecessor");

/// Name of the publisher of the naming system.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::NamingSystem, kind::String> = Parameter::new("publisher");

/// Who maintains system namespace?
///
/// `responsible`, of the type string.
pub const RESPONSIBLE: Parameter<model::NamingSystem, kind::String> = Parameter::new("responsible");

/// The current status of the naming system.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::NamingSystem, kind::Token> = Parameter::new("status");

/// Contact details for individual or organization.
///
/// `telecom`, of the type token.
pub const TELECOM: Parameter<model::NamingSystem, kind::Token> = Parameter::new("telecom");

/// Topics associated with the NamingSystem.
///
/// `topic`, of the type token.
pub const TOPIC: Parameter<model::NamingSystem, kind::Token> = Parameter::new("topic");

/// e.g. driver, provider, patient, bank etc.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::NamingSystem, kind::Token> = Parameter::new("type");

/// The uri that identifies the naming system.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::NamingSystem, kind::Uri> = Parameter::new("url");

/// The unique identifier.
///
/// `value`, of the type string.
pub const VALUE: Parameter<model::NamingSystem, kind::String> = Parameter::new("value");

/// The business version of the naming system.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::NamingSystem, kind::Token> = Parameter::new("version");
