use crate::search::{AnyResource, Parameter, kind};

/// Search on the entire content of the resource.
///
/// `_content`, of the type string.
pub const CONTENT: Parameter<AnyResource, kind::String> = Parameter::new("_content");

/// Filter search parameter which supports a more sophisticated grammar for searching.
///
/// `_filter`, of the type token.
pub const FILTER: Parameter<AnyResource, kind::Token> = Parameter::new("_filter");

/// Logical id of this artifact.
///
/// `_id`, of the type token.
pub const ID: Parameter<AnyResource, kind::Token> = Parameter::new("_id");

/// When the resource version last changed.
///
/// `_lastUpdated`, of the type date.
pub const LAST_UPDATED: Parameter<AnyResource, kind::Date> = Parameter::new("_lastUpdated");

/// All resources in nominated list (by id, Type/id, url or one of the magic List types).
///
/// `_list`, of the type string.
pub const LIST: Parameter<AnyResource, kind::String> = Parameter::new("_list");

/// Profiles this resource claims to conform to.
///
/// `_profile`, of the type uri.
pub const PROFILE: Parameter<AnyResource, kind::Uri> = Parameter::new("_profile");

/// A custom search profile that describes a specific defined query operation.
///
/// `_query`, of the type token.
pub const QUERY: Parameter<AnyResource, kind::Token> = Parameter::new("_query");

/// Security Labels applied to this resource.
///
/// `_security`, of the type token.
pub const SECURITY: Parameter<AnyResource, kind::Token> = Parameter::new("_security");

/// Identifies where the resource comes from.
///
/// `_source`, of the type uri.
pub const SOURCE: Parameter<AnyResource, kind::Uri> = Parameter::new("_source");

/// Tags applied to this resource.
///
/// `_tag`, of the type token.
pub const TAG: Parameter<AnyResource, kind::Token> = Parameter::new("_tag");

/// Search on the narrative of the resource.
///
/// `_text`, of the type string.
pub const TEXT: Parameter<AnyResource, kind::String> = Parameter::new("_text");

/// Used when a search is performed in a context which doesn't limit the search to indicate which
/// types are being searched.
///
/// `_type`, of the type token.
pub const TYPE: Parameter<AnyResource, kind::Token> = Parameter::new("_type");
