use crate::r4 as model;
use crate::search::{Parameter, kind};

/// What resource is being referenced.
///
/// `composed-of`, of the type reference.
pub const COMPOSED_OF: Parameter<model::PlanDefinition, kind::Reference> =
    Parameter::new("composed-of");

/// A use context assigned to the plan definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::PlanDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the plan definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::PlanDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the plan definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::PlanDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the plan definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::PlanDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the plan definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::PlanDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The plan definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::PlanDefinition, kind::Date> = Parameter::new("date");

/// Activity or plan definitions used by plan definition.
///
/// `definition`, of the type reference, to ActivityDefinition, PlanDefinition, Questionnaire.
pub const DEFINITION: Parameter<model::PlanDefinition, kind::Reference<DefinitionTargets>> =
    Parameter::new("definition");
kind::targets!(DefinitionTargets: ActivityDefinition "activity-definition", PlanDefinition "plan-definition", Questionnaire "questionnaire");

/// What resource is being referenced.
///
/// `depends-on`, of the type reference.
pub const DEPENDS_ON: Parameter<model::PlanDefinition, kind::Reference> =
    Parameter::new("depends-on");

/// What resource is being referenced.
///
/// `derived-from`, of the type reference.
pub const DERIVED_FROM: Parameter<model::PlanDefinition, kind::Reference> =
    Parameter::new("derived-from");

/// The description of the plan definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::PlanDefinition, kind::String> =
    Parameter::new("description");

/// The time during which the plan definition is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::PlanDefinition, kind::Date> = Parameter::new("effective");

/// External identifier for the plan definition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::PlanDefinition, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the plan definition.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::PlanDefinition, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the plan definition.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::PlanDefinition, kind::String> = Parameter::new("name");

/// What resource is being referenced.
///
/// `predecessor`, of the type reference.
pub const PREDECESSOR: Parameter<model::PlanDefinition, kind::Reference> =
    Parameter::new("predecessor");

/// Name of the publisher of the plan definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::PlanDefinition, kind::String> = Parameter::new("publisher");

/// The current status of the plan definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::PlanDefinition, kind::Token> = Parameter::new("status");

/// What resource is being referenced.
///
/// `successor`, of the type reference.
pub const SUCCESSOR: Parameter<model::PlanDefinition, kind::Reference> =
    Parameter::new("successor");

/// The human-friendly name of the plan definition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::PlanDefinition, kind::String> = Parameter::new("title");

/// Topics associated with the module.
///
/// `topic`, of the type token.
pub const TOPIC: Parameter<model::PlanDefinition, kind::Token> = Parameter::new("topic");

/// The type of artifact the plan (e.g. order-set, eca-rule, protocol).
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::PlanDefinition, kind::Token> = Parameter::new("type");

/// The uri that identifies the plan definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::PlanDefinition, kind::Uri> = Parameter::new("url");

/// The business version of the plan definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::PlanDefinition, kind::Token> = Parameter::new("version");
