use crate::r4 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the concept map.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::ConceptMap, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the concept map.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::ConceptMap, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the concept map.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::ConceptMap, kind::Token> = Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the concept map.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::ConceptMap,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the concept map.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::ConceptMap,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The concept map publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ConceptMap, kind::Date> = Parameter::new("date");

/// Reference to property mapping depends on.
///
/// `dependson`, of the type uri.
pub const DEPENDSON: Parameter<model::ConceptMap, kind::Uri> = Parameter::new("dependson");

/// The description of the concept map.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::ConceptMap, kind::String> = Parameter::new("description");

/// External identifier for the concept map.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ConceptMap, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the concept map.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::ConceptMap, kind::Token> = Parameter::new("jurisdiction");

/// Computationally friendly name of the concept map.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::ConceptMap, kind::String> = Parameter::new("name");

/// canonical reference to an additional ConceptMap to use for mapping if the source concept is
/// unmapped.
///
/// `other`, of the type reference, to ConceptMap.
pub const OTHER: Parameter<model::ConceptMap, kind::Reference<OtherTargets>> =
    Parameter::new("other");
kind::targets!(OtherTargets: ConceptMap "concept-map");

/// Reference to property mapping depends on.
///
/// `product`, of the type uri.
pub const PRODUCT: Parameter<model::ConceptMap, kind::Uri> = Parameter::new("product");

/// Name of the publisher of the concept map.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::ConceptMap, kind::String> = Parameter::new("publisher");

/// The source value set that contains the concepts that are being mapped.
///
/// `source`, of the type reference, to ValueSet.
pub const SOURCE: Parameter<model::ConceptMap, kind::Reference<SourceTargets>> =
    Parameter::new("source");
kind::targets!(SourceTargets: ValueSet "value-set");

/// Identifies element being mapped.
///
/// `source-code`, of the type token.
pub const SOURCE_CODE: Parameter<model::ConceptMap, kind::Token> = Parameter::new("source-code");

/// Source system where concepts to be mapped are defined.
///
/// `source-system`, of the type uri.
pub const SOURCE_SYSTEM: Parameter<model::ConceptMap, kind::Uri> = Parameter::new("source-system");

/// The source value set that contains the concepts that are being mapped.
///
/// `source-uri`, of the type reference, to ValueSet.
pub const SOURCE_URI: Parameter<model::ConceptMap, kind::Reference<SourceUriTargets>> =
    Parameter::new("source-uri");
kind::targets!(SourceUriTargets: ValueSet "value-set");

/// The current status of the concept map.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ConceptMap, kind::Token> = Parameter::new("status");

/// The target value set which provides context for the mappings.
///
/// `target`, of the type reference, to ValueSet.
pub const TARGET: Parameter<model::ConceptMap, kind::Reference<TargetTargets>> =
    Parameter::new("target");
kind::targets!(TargetTargets: ValueSet "value-set");

/// Code that identifies the target element.
///
/// `target-code`, of the type token.
pub const TARGET_CODE: Parameter<model::ConceptMap, kind::Token> = Parameter::new("target-code");

/// Target system that the concepts are to be mapped to.
///
/// `target-system`, of the type uri.
pub const TARGET_SYSTEM: Parameter<model::ConceptMap, kind::Uri> = Parameter::new("target-system");

/// The target value set which provides context for the mappings.
///
/// `target-uri`, of the type reference, to ValueSet.
pub const TARGET_URI: Parameter<model::ConceptMap, kind::Reference<TargetUriTargets>> =
    Parameter::new("target-uri");
kind::targets!(TargetUriTargets: ValueSet "value-set");

/// The human-friendly name of the concept map.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ConceptMap, kind::String> = Parameter::new("title");

/// The uri that identifies the concept map.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ConceptMap, kind::Uri> = Parameter::new("url");

/// The business version of the concept map.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::ConceptMap, kind::Token> = Parameter::new("version");
