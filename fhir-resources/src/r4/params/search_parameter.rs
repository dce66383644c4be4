use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The resource type(s) this search parameter applies to.
///
/// `base`, of the type token.
pub const BASE: Parameter<model::SearchParameter, kind::Token> = Parameter::new("base");

/// Code used in URL.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::SearchParameter, kind::Token> = Parameter::new("code");

/// Defines how the part works.
///
/// `component`, of the type reference, to SearchParameter.
pub const COMPONENT: Parameter<model::SearchParameter, kind::Reference<ComponentTargets>> =
    Parameter::new("component");
kind::targets!(ComponentTargets: SearchParameter "search-parameter");

/// A use context assigned to the search parameter.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::SearchParameter, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the search parameter.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::SearchParameter, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the search parameter.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::SearchParameter, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the search parameter.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::SearchParameter,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the search parameter.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::SearchParameter,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The search parameter publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::SearchParameter, kind::Date> = Parameter::new("date");

/// Original definition for the search parameter.
///
/// `derived-from`, of the type reference, to SearchParameter.
pub const DERIVED_FROM: Parameter<model::SearchParameter, kind::Reference<DerivedFromTargets>> =
    Parameter::new("derived-from");
kind::targets!(DerivedFromTargets: SearchParameter "search-parameter");

/// The description of the search parameter.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::SearchParameter, kind::String> =
    Parameter::new("description");

/// Intended jurisdiction for the search parameter.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::SearchParameter, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the search parameter.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::SearchParameter, kind::String> = Parameter::new("name");

/// Name of the publisher of the search parameter.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::SearchParameter, kind::String> = Parameter::new("publisher");

/// The current status of the search parameter.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::SearchParameter, kind::Token> = Parameter::new("status");

/// Types of resource (if a resource reference).
///
/// `target`, of the type token.
pub const TARGET: Parameter<model::SearchParameter, kind::Token> = Parameter::new("target");

/// number | date | string | token | reference | composite | quantity | uri | special.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::SearchParameter, kind::Token> = Parameter::new("type");

/// The uri that identifies the search parameter.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::SearchParameter, kind::Uri> = Parameter::new("url");

/// The business version of the search parameter.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::SearchParameter, kind::Token> = Parameter::new("version");
