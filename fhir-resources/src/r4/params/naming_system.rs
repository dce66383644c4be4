use crate::r4 as model;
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

/// The description of the naming system.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::NamingSystem, kind::String> = Parameter::new("description");

/// oid | uuid | uri | other.
///
/// `id-type`, of the type token.
pub const ID_TYPE: Parameter<model::NamingSystem, kind::Token> = Parameter::new("id-type");

/// Intended jurisdiction for the naming system.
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

/// e.g. driver, provider, patient, bank etc.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::NamingSystem, kind::Token> = Parameter::new("type");

/// The unique identifier.
///
/// `value`, of the type string.
pub const VALUE: Parameter<model::NamingSystem, kind::String> = Parameter::new("value");
