use crate::r4 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the example scenario.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::ExampleScenario, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the example scenario.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::ExampleScenario, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the example scenario.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::ExampleScenario, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the example scenario.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::ExampleScenario,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the example scenario.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::ExampleScenario,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The example scenario publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ExampleScenario, kind::Date> = Parameter::new("date");

/// External identifier for the example scenario.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ExampleScenario, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the example scenario.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::ExampleScenario, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the example scenario.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::ExampleScenario, kind::String> = Parameter::new("name");

/// Name of the publisher of the example scenario.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::ExampleScenario, kind::String> = Parameter::new("publisher");

/// The current status of the example scenario.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ExampleScenario, kind::Token> = Parameter::new("status");

/// The uri that identifies the example scenario.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ExampleScenario, kind::Uri> = Parameter::new("url");

/// The business version of the example scenario.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::ExampleScenario, kind::Token> = Parameter::new("version");
