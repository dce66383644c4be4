use crate::r4b as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the test script.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::TestScript, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the test script.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::TestScript, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the test script.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::TestScript, kind::Token> = Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the test script.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::TestScript,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the test script.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::TestScript,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The test script publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::TestScript, kind::Date> = Parameter::new("date");

/// The description of the test script.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::TestScript, kind::String> = Parameter::new("description");

/// External identifier for the test script.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::TestScript, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the test script.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::TestScript, kind::Token> = Parameter::new("jurisdiction");

/// Computationally friendly name of the test script.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::TestScript, kind::String> = Parameter::new("name");

/// Name of the publisher of the test script.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::TestScript, kind::String> = Parameter::new("publisher");

/// The current status of the test script.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::TestScript, kind::Token> = Parameter::new("status");

/// TestScript required and validated capability.
///
/// `testscript-capability`, of the type string.
pub const TESTSCRIPT_CAPABILITY: Parameter<model::TestScript, kind::String> =
    Parameter::new("testscript-capability");

/// The human-friendly name of the test script.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::TestScript, kind::String> = Parameter::new("title");

/// The uri that identifies the test script.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::TestScript, kind::Uri> = Parameter::new("url");

/// The business version of the test script.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::TestScript, kind::Token> = Parameter::new("version");
