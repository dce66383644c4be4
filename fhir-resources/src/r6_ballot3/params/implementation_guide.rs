use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the implementation guide.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::ImplementationGuide, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the implementation guide.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::ImplementationGuide, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the implementation guide.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::ImplementationGuide, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the implementation guide.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::ImplementationGuide,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the implementation guide.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::ImplementationGuide,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The implementation guide publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ImplementationGuide, kind::Date> = Parameter::new("date");

/// Identity of the IG that this depends on.
///
/// `depends-on`, of the type reference, to ImplementationGuide.
pub const DEPENDS_ON: Parameter<model::ImplementationGuide, kind::Reference<DependsOnTargets>> =
    Parameter::new("depends-on");
kind::targets!(DependsOnTargets: ImplementationGuide "implementation-guide");

/// The description of the implementation guide.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::ImplementationGuide, kind::String> =
    Parameter::new("description");

/// For testing only - never for real usage.
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::ImplementationGuide, kind::Token> =
    Parameter::new("experimental");

/// Profile that all resources must conform to.
///
/// `global`, of the type reference, to StructureDefinition.
pub const GLOBAL: Parameter<model::ImplementationGuide, kind::Reference<GlobalTargets>> =
    Parameter::new("global");
kind::targets!(GlobalTargets: StructureDefinition "structure-definition");

/// External identifier for the implementation guide.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ImplementationGuide, kind::Token> =
    Parameter::new("identifier");

/// Jurisdiction of the authority that maintains the the implementation guide.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::ImplementationGuide, kind::Token> =
    Parameter::new("jurisdiction");

/// Computationally friendly name of the implementation guide.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::ImplementationGuide, kind::String> = Parameter::new("name");

/// Name of the publisher of the implementation guide.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::ImplementationGuide, kind::String> =
    Parameter::new("publisher");

/// Location of the resource.
///
/// `resource`, of the type reference.
pub const RESOURCE: Parameter<model::ImplementationGuide, kind::Reference> =
    Parameter::new("resource");

/// The current status of the implementation guide.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ImplementationGuide, kind::Token> = Parameter::new("status");

/// The human-friendly name of the implementation guide.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ImplementationGuide, kind::String> = Parameter::new("title");

/// The uri that identifies the implementation guide.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ImplementationGuide, kind::Uri> = Parameter::new("url");

/// The business version of the implementation guide.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::ImplementationGuide, kind::Token> = Parameter::new("version");
