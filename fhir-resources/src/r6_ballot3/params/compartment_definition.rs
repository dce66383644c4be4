use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Patient | Encounter | RelatedPerson | Practitioner | Device.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::CompartmentDefinition, kind::Token> = Parameter::new("code");

/// A use context assigned to the compartment definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::CompartmentDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the compartment definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::CompartmentDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the compartment definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::CompartmentDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the compartment definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::CompartmentDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the compartment definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::CompartmentDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The compartment definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::CompartmentDefinition, kind::Date> = Parameter::new("date");

/// The description of the compartment definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::CompartmentDefinition, kind::String> =
    Parameter::new("description");

/// Computationally friendly name of the compartment definition.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::CompartmentDefinition, kind::String> = Parameter::new("name");

/// Name of the publisher of the compartment definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::CompartmentDefinition, kind::String> =
    Parameter::new("publisher");

/// Name of resource type.
///
/// `resource`, of the type token.
pub const RESOURCE: Parameter<model::CompartmentDefinition, kind::Token> =
    Parameter::new("resource");

/// The current status of the compartment definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::CompartmentDefinition, kind::Token> = Parameter::new("status");

/// The uri that identifies the compartment definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::CompartmentDefinition, kind::Uri> = Parameter::new("url");

/// The business version of the compartment definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::CompartmentDefinition, kind::Token> = Parameter::new("version");
