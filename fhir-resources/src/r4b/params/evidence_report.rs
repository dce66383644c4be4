use crate::r4b as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the evidence report.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::EvidenceReport, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the evidence report.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::EvidenceReport, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the evidence report.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::EvidenceReport, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the evidence report.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::EvidenceReport,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the evidence report.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::EvidenceReport,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// External identifier for the evidence report.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::EvidenceReport, kind::Token> = Parameter::new("identifier");

/// Name of the publisher of the evidence report.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::EvidenceReport, kind::String> = Parameter::new("publisher");

/// The current status of the evidence report.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::EvidenceReport, kind::Token> = Parameter::new("status");

/// The uri that identifies the evidence report.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::EvidenceReport, kind::Uri> = Parameter::new("url");
