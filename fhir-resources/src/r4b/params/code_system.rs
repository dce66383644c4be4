use crate::r4b as model;
use crate::search::{Parameter, kind};

/// A code defined in the code system.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::CodeSystem, kind::Token> = Parameter::new("code");

/// not-present | example | fragment | complete | supplement.
///
/// `content-mode`, of the type token.
pub const CONTENT_MODE: Parameter<model::CodeSystem, kind::Token> = Parameter::new("content-mode");

/// A use context assigned to the code system.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::CodeSystem, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the code system.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::CodeSystem, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the code system.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::CodeSystem, kind::Token> = Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the code system.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::CodeSystem,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the code system.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::CodeSystem,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The code system publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::CodeSystem, kind::Date> = Parameter::new("date");

/// The description of the code system.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::CodeSystem, kind::String> = Parameter::new("description");

/// External identifier for the code system.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::CodeSystem, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the code system.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::CodeSystem, kind::Token> = Parameter::new("jurisdiction");

/// A language in which a designation is provided.
///
/// `language`, of the type token.
pub const LANGUAGE: Parameter<model::CodeSystem, kind::Token> = Parameter::new("language");

/// Computationally friendly name of the code system.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::CodeSystem, kind::String> = Parameter::new("name");

/// Name of the publisher of the code system.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::CodeSystem, kind::String> = Parameter::new("publisher");

/// The current status of the code system.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::CodeSystem, kind::Token> = Parameter::new("status");

/// Find code system supplements for the referenced code system.
///
/// `supplements`, of the type reference, to CodeSystem.
pub const SUPPLEMENTS: Parameter<model::CodeSystem, kind::Reference<SupplementsTargets>> =
    Parameter::new("supplements");
kind::targets!(SupplementsTargets: CodeSystem "code-system");

/// The system for any codes defined by this code system (same as 'url').
///
/// `system`, of the type uri.
pub const SYSTEM: Parameter<model::CodeSystem, kind::Uri> = Parameter::new("system");

/// The human-friendly name of the code system.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::CodeSystem, kind::String> = Parameter::new("title");

/// The uri that identifies the code system.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::CodeSystem, kind::Uri> = Parameter::new("url");

/// The business version of the code system.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::CodeSystem, kind::Token> = Parameter::new("version");
