use crate::r5 as model;
use crate::search::{Parameter, kind};

/// What resource is being referenced.
///
/// `composed-of`, of the type reference.
pub const COMPOSED_OF: Parameter<model::EvidenceVariable, kind::Reference> =
    Parameter::new("composed-of");

/// A use context assigned to the evidence variable.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::EvidenceVariable, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the evidence variable.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::EvidenceVariable, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the evidence variable.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::EvidenceVariable, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the evidence variable.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::EvidenceVariable,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the evidence variable.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::EvidenceVariable,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The evidence variable publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::EvidenceVariable, kind::Date> = Parameter::new("date");

/// What resource is being referenced.
///
/// `depends-on`, of the type reference.
pub const DEPENDS_ON: Parameter<model::EvidenceVariable, kind::Reference> =
    Parameter::new("depends-on");

/// What resource is being referenced.
///
/// `derived-from`, of the type reference.
pub const DERIVED_FROM: Parameter<model::EvidenceVariable, kind::Reference> =
    Parameter::new("derived-from");

/// The description of the evidence variable.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::EvidenceVariable, kind::String> =
    Parameter::new("description");

/// External identifier for the evidence variable.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::EvidenceVariable, kind::Token> =
    Parameter::new("identifier");

/// Computationally friendly name of the evidence variable.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::EvidenceVariable, kind::String> = Parameter::new("name");

/// What resource is being referenced.
///
/// `predecessor`, of the type reference.
pub const PREDECESSOR: Parameter<model::EvidenceVariable, kind::Reference> =
    Parameter::new("predecessor");

/// Name of the publisher of the evidence variable.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::EvidenceVariable, kind::String> = Parameter::new("publisher");

/// The current status of the evidence variable.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::EvidenceVariable, kind::Token> = Parameter::new("status");

/// What resource is being referenced.
///
/// `successor`, of the type reference.
pub const SUCCESSOR: Parameter<model::EvidenceVariable, kind::Reference> =
    Parameter::new("successor");

/// The human-friendly name of the evidence variable.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::EvidenceVariable, kind::String> = Parameter::new("title");

/// Topics associated with the EvidenceVariable.
///
/// `topic`, of the type token.
pub const TOPIC: Parameter<model::EvidenceVariable, kind::Token> = Parameter::new("topic");

/// The uri that identifies the evidence variable.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::EvidenceVariable, kind::Uri> = Parameter::new("url");

/// The business version of the evidence variable.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::EvidenceVariable, kind::Token> = Parameter::new("version");
