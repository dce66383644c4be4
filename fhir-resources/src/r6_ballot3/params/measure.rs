use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// What resource is being referenced.
///
/// `composed-of`, of the type reference.
pub const COMPOSED_OF: Parameter<model::Measure, kind::Reference> = Parameter::new("composed-of");

/// A use context assigned to the measure.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::Measure, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the measure.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::Measure, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the measure.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::Measure, kind::Token> = Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the measure.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::Measure,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the measure.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::Measure,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The measure publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Measure, kind::Date> = Parameter::new("date");

/// What resource is being referenced.
///
/// `depends-on`, of the type reference.
pub const DEPENDS_ON: Parameter<model::Measure, kind::Reference> = Parameter::new("depends-on");

/// What resource is being referenced.
///
/// `derived-from`, of the type reference.
pub const DERIVED_FROM: Parameter<model::Measure, kind::Reference> = Parameter::new("derived-from");

/// The description of the measure.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::Measure, kind::String> = Parameter::new("description");

/// The time during which the measure is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::Measure, kind::Date> = Parameter::new("effective");

/// Whether the Measure is experimental.
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::Measure, kind::Token> = Parameter::new("experimental");

/// External identifier for the measure.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Measure, kind::Token> = Parameter::new("identifier");

/// Jurisdiction of the authority that maintains the the measure.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::Measure, kind::Token> = Parameter::new("jurisdiction");

/// Computationally friendly name of the measure.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Measure, kind::String> = Parameter::new("name");

/// What resource is being referenced.
///
/// `predecessor`, of the type reference.
pub const PREDECESSOR: Parameter<model::Measure, kind::Reference> = Parameter::new("predecessor");

/// Name of the publisher of the measure.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::Measure, kind::String> = Parameter::new("publisher");

/// The current status of the measure.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Measure, kind::Token> = Parameter::new("status");

/// The subject of the Measure when expressed as a canonical.
///
/// `subject-canonical`, of the type reference, to Group.
pub const SUBJECT_CANONICAL: Parameter<model::Measure, kind::Reference<SubjectCanonicalTargets>> =
    Parameter::new("subject-canonical");
kind::targets!(SubjectCanonicalTargets: Group "group");

/// The subject of the Measure when expressed as a code.
///
/// `subject-code`, of the type token.
pub const SUBJECT_CODE: Parameter<model::Measure, kind::Token> = Parameter::new("subject-code");

/// The subject of the Measure when expressed as a reference.
///
/// `subject-reference`, of the type reference, to Group.
pub const SUBJECT_REFERENCE: Parameter<model::Measure, kind::Reference<SubjectReferenceTargets>> =
    Parameter::new("subject-reference");
kind::targets!(SubjectReferenceTargets: Group "group");

/// What resource is being referenced.
///
/// `successor`, of the type reference.
pub const SUCCESSOR: Parameter<model::Measure, kind::Reference> = Parameter::new("successor");

/// The human-friendly name of the measure.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::Measure, kind::String> = Parameter::new("title");

/// Topics associated with the measure.
///
/// `topic`, of the type token.
pub const TOPIC: Parameter<model::Measure, kind::Token> = Parameter::new("topic");

/// The uri that identifies the measure.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Measure, kind::Uri> = Parameter::new("url");

/// The business version of the measure.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::Measure, kind::Token> = Parameter::new("version");
