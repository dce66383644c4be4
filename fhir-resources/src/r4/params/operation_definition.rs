use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Marks this as a profile of the base.
///
/// `base`, of the type reference, to OperationDefinition.
pub const BASE: Parameter<model::OperationDefinition, kind::Reference<BaseTargets>> =
    Parameter::new("base");
kind::targets!(BaseTargets: OperationDefinition "operation-definition");

/// Name used to invoke the operation.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::OperationDefinition, kind::Token> = Parameter::new("code");

/// A use context assigned to the operation definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::OperationDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the operation definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::OperationDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the operation definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::OperationDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the operation definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::OperationDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the operation definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::OperationDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The operation definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::OperationDefinition, kind::Date> = Parameter::new("date");

/// The description of the operation definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::OperationDefinition, kind::String> =
    Parameter::new("description");

/// Validation information for in parameters.
///
/// `input-profile`, of the type reference, to StructureDefinition.
pub const INPUT_PROFILE: Parameter<
    model::OperationDefinition,
    kind::Reference<InputProfileTargets>,
> = Parameter::new("input-profile");
kind::targets!(InputProfileTargets: StructureDefinition "structure-definition");

/// Invoke on an instance?
///
/// `instance`, of the type token.
pub const INSTANCE: Parameter<model::OperationDefinition, kind::Token> = Parameter::new("instance");

/// Intended jurisdiction for the operation definition.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::OperationDefinition, kind::Token> =
    Parameter::new("jurisdiction");

/// operation | query.
///
/// `kind`, of the type token.
pub const KIND: Parameter<model::OperationDefinition, kind::Token> = Parameter::new("kind");

/// Computationally friendly name of the operation definition.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::OperationDefinition, kind::String> = Parameter::new("name");

/// Validation information for out parameters.
///
/// `output-profile`, of the type reference, to StructureDefinition.
pub const OUTPUT_PROFILE: Parameter<
    model::OperationDefinition,
    kind::Reference<OutputProfileTargets>,
> = Parameter::new("output-profile");
kind::targets!(OutputProfileTargets: StructureDefinition "structure-definition");

/// Name of the publisher of the operation definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::OperationDefinition, kind::String> =
    Parameter::new("publisher");

/// The current status of the operation definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::OperationDefinition, kind::Token> = Parameter::new("status");

/// Invoke at the system level?
///
/// `system`, of the type token.
pub const SYSTEM: Parameter<model::OperationDefinition, kind::Token> = Parameter::new("system");

/// The human-friendly name of the operation definition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::OperationDefinition, kind::String> = Parameter::new("title");

/// Invoke at the type level?
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::OperationDefinition, kind::Token> = Parameter::new("type");

/// The uri that identifies the operation definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::OperationDefinition, kind::Uri> = Parameter::new("url");

/// The business version of the operation definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::OperationDefinition, kind::Token> = Parameter::new("version");
