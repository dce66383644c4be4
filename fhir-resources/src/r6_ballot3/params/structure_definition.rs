use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Whether the structure is abstract.
///
/// `abstract`, of the type token.
pub const ABSTRACT: Parameter<model::StructureDefinition, kind::Token> = Parameter::new("abstract");

/// Definition that this type is constrained/specialized from.
///
/// `base`, of the type reference, to StructureDefinition.
pub const BASE: Parameter<model::StructureDefinition, kind::Reference<BaseTargets>> =
    Parameter::new("base");
kind::targets!(BaseTargets: StructureDefinition "structure-definition");

/// Path that identifies the base element.
///
/// `base-path`, of the type token.
pub const BASE_PATH: Parameter<model::StructureDefinition, kind::Token> =
    Parameter::new("base-path");

/// A use context assigned to the structure definition.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::StructureDefinition, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the structure definition.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::StructureDefinition, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the structure definition.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::StructureDefinition, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the structure definition.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::StructureDefinition,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the structure definition.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::StructureDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The structure definition publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::StructureDefinition, kind::Date> = Parameter::new("date");

/// specialization | constraint - How relates to base definition.
///
/// `derivation`, of the type token.
pub const DERIVATION: Parameter<model::StructureDefinition, kind::Token> =
    Parameter::new("derivation");

/// The description of the structure definition.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::StructureDefinition, kind::String> =
    Parameter::new("description");

/// Whether the StructureDefinition is experimental.
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::StructureDefinition, kind::Token> =
    Parameter::new("experimental");

/// An extension context assigned to the structure definition.
///
/// `ext-context`, of the type composite: `(ext-context-type, ext-context-expression)`.
pub const EXT_CONTEXT: Parameter<
    model::StructureDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("ext-context");

/// An expression of extension context assigned to the structure definition.
///
/// `ext-context-expression`, of the type token.
pub const EXT_CONTEXT_EXPRESSION: Parameter<model::StructureDefinition, kind::Token> =
    Parameter::new("ext-context-expression");

/// A type of extension context assigned to the structure definition.
///
/// `ext-context-type`, of the type token.
pub const EXT_CONTEXT_TYPE: Parameter<model::StructureDefinition, kind::Token> =
    Parameter::new("ext-context-type");

/// External identifier for the structure definition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::StructureDefinition, kind::Token> =
    Parameter::new("identifier");

/// Jurisdiction of the authority that maintains the the structure definition.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::StructureDefinition, kind::Token> =
    Parameter::new("jurisdiction");

/// A code for the StructureDefinition.
///
/// `keyword`, of the type token.
pub const KEYWORD: Parameter<model::StructureDefinition, kind::Token> = Parameter::new("keyword");

/// primitive-type | complex-type | resource | logical.
///
/// `kind`, of the type token.
pub const KIND: Parameter<model::StructureDefinition, kind::Token> = Parameter::new("kind");

/// Computationally friendly name of the structure definition.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::StructureDefinition, kind::String> = Parameter::new("name");

/// A path that is constrained in the StructureDefinition.
///
/// `path`, of the type token.
pub const PATH: Parameter<model::StructureDefinition, kind::Token> = Parameter::new("path");

/// Name of the publisher of the structure definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::StructureDefinition, kind::String> =
    Parameter::new("publisher");

/// The current status of the structure definition.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::StructureDefinition, kind::Token> = Parameter::new("status");

/// The human-friendly name of the structure definition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::StructureDefinition, kind::String> = Parameter::new("title");

/// Type defined or constrained by this structure.
///
/// `type`, of the type uri.
pub const TYPE: Parameter<model::StructureDefinition, kind::Uri> = Parameter::new("type");

/// The uri that identifies the structure definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::StructureDefinition, kind::Uri> = Parameter::new("url");

/// A vocabulary binding reference.
///
/// `valueset`, of the type reference, to ValueSet.
pub const VALUESET: Parameter<model::StructureDefinition, kind::Reference<ValuesetTargets>> =
    Parameter::new("valueset");
kind::targets!(ValuesetTargets: ValueSet "value-set");

/// The business version of the structure definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::StructureDefinition, kind::Token> = Parameter::new("version");
