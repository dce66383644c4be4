use crate::r5 as model;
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

/// A resource that the ConceptMap is derived from.
///
/// `derived-from`, of the type reference.
pub const DERIVED_FROM: Parameter<model::ConceptMap, kind::Reference> =
    Parameter::new("derived-from");

/// The description of the concept map.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::ConceptMap, kind::String> = Parameter::new("description");

/// The time during which the ConceptMap is intended to be in use.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::ConceptMap, kind::Date> = Parameter::new("effective");

/// External identifier for the concept map.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ConceptMap, kind::Token> = Parameter::new("identifier");

/// Intended jurisdiction for the concept map.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::ConceptMap, kind::Token> = Parameter::new("jurisdiction");

/// Other properties required for this mapping.
///
/// `mapping-property`, of the type uri.
pub const MAPPING_PROPERTY: Parameter<model::ConceptMap, kind::Uri> =
    Parameter::new("mapping-property");

/// Computationally friendly name of the concept map.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::ConceptMap, kind::String> = Parameter::new("name");

/// canonical reference to an additional ConceptMap to use for mapping if the source concept is
/// unmapped.
///
/// `other-map`, of the type reference, to ConceptMap.
pub const OTHER_MAP: Parameter<model::ConceptMap, kind::Reference<OtherMapTargets>> =
    Parameter::new("other-map");
kind::targets!(OtherMapTargets: ConceptMap "concept-map");

/// The predecessor of the ConceptMap.
///
/// `predecessor`, of the type reference.
pub const PREDECESSOR: Parameter<model::ConceptMap, kind::Reference> =
    Parameter::new("predecessor");

/// Name of the publisher of the concept map.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::ConceptMap, kind::String> = Parameter::new("publisher");

/// Identifies elements being mapped.
///
/// `source-code`, of the type token.
pub const SOURCE_CODE: Parameter<model::ConceptMap, kind::Token> = Parameter::new("source-code");

/// Source system where concepts to be mapped are defined.
///
/// `source-group-system`, of the type reference, to CodeSystem.
pub const SOURCE_GROUP_SYSTEM: Parameter<
    model::ConceptMap,
    kind::Reference<SourceGroupSystemTargets>,
> = Parameter::new("source-group-system");
kind::targets!(SourceGroupSystemTargets: CodeSystem "code-system");

/// The source value set that contains the concepts that are being mapped.
///
/// `source-scope`, of the type reference, to ValueSet.
pub const SOURCE_SCOPE: Parameter<model::ConceptMap, kind::Reference<SourceScopeTargets>> =
    Parameter::new("source-scope");
kind::targets!(SourceScopeTargets: ValueSet "value-set");

/// The URI for the source value set that contains the concepts being mapped.
///
/// `source-scope-uri`, of the type uri.
pub const SOURCE_SCOPE_URI: Parameter<model::ConceptMap, kind::Uri> =
    Parameter::new("source-scope-uri");

/// The current status of the concept map.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ConceptMap, kind::Token> = Parameter::new("status");

/// Code that identifies the target element.
///
/// `target-code`, of the type token.
pub const TARGET_CODE: Parameter<model::ConceptMap, kind::Token> = Parameter::new("target-code");

/// Target system that the concepts are to be mapped to.
///
/// `target-group-system`, of the type reference, to CodeSystem.
pub const TARGET_GROUP_SYSTEM: Parameter<
    model::ConceptMap,
    kind::Reference<TargetGroupSystemTargets>,
> = Parameter::new("target-group-system");
kind::targets!(TargetGroupSystemTargets: CodeSystem "code-system");

/// The target value set which provides context for the mappings.
///
/// `target-scope`, of the type reference, to ValueSet.
pub const TARGET_SCOPE: Parameter<model::ConceptMap, kind::Reference<TargetScopeTargets>> =
    Parameter::new("target-scope");
kind::targets!(TargetScopeTargets: ValueSet "value-set");

/// The URI for the target value set that contains the concepts being mapped.
///
/// `target-scope-uri`, of the type uri.
pub const TARGET_SCOPE_URI: Parameter<model::ConceptMap, kind::Uri> =
    Parameter::new("target-scope-uri");

/// The human-friendly name of the concept map.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ConceptMap, kind::String> = Parameter::new("title");

/// Topics associated with the ConceptMap.
///
/// `topic`, of the type token.
pub const TOPIC: Parameter<model::ConceptMap, kind::Token> = Parameter::new("topic");

/// The URI that identifies the concept map.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ConceptMap, kind::Uri> = Parameter::new("url");

/// The business version of the concept map.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::ConceptMap, kind::Token> = Parameter::new("version");
