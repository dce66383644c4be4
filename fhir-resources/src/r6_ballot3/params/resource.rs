#[allow(unused_imports, reason = "a build may have none of the targets")]
use crate::r6_ballot3 as model;
use crate::search::{AnyResource, Parameter, kind};

/// Search on the entire content of the resource.
///
/// `_content`, of the type special.
pub const CONTENT: Parameter<AnyResource, kind::Special> = Parameter::new("_content");

/// Filter search parameter which supports a more sophisticated grammar for searching.
///
/// `_filter`, of the type special.
pub const FILTER: Parameter<AnyResource, kind::Special> = Parameter::new("_filter");

/// Logical id of this artifact.
///
/// `_id`, of the type token.
pub const ID: Parameter<AnyResource, kind::Token> = Parameter::new("_id");

/// Allows for the retrieval of resources that are active members of a CareTeam, Group, or List.
///
/// `_in`, of the type reference.
pub const IN: Parameter<AnyResource, kind::Reference> = Parameter::new("_in");

/// Language of the resource content.
///
/// `_language`, of the type token.
pub const LANGUAGE: Parameter<AnyResource, kind::Token> = Parameter::new("_language");

/// When the resource version last changed.
///
/// `_lastUpdated`, of the type date.
pub const LAST_UPDATED: Parameter<AnyResource, kind::Date> = Parameter::new("_lastUpdated");

/// Allows for the retrieval of resources that are referenced by a List resource or by one of the
/// pre-defined functional lists.
///
/// `_list`, of the type special.
pub const LIST: Parameter<AnyResource, kind::Special> = Parameter::new("_list");

/// Profiles this resource claims to conform to.
///
/// `_profile`, of the type reference, to StructureDefinition.
pub const PROFILE: Parameter<AnyResource, kind::Reference<ProfileTargets>> =
    Parameter::new("_profile");
kind::targets!(ProfileTargets: StructureDefinition "structure-definition");

/// A custom search profile that describes a specific defined query operation.
///
/// `_query`, of the type special.
pub const QUERY: Parameter<AnyResource, kind::Special> = Parameter::new("_query");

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
/// `_text`, of the type special.
pub const TEXT: Parameter<AnyResource, kind::Special> = Parameter::new("_text");

/// A resource type filter.
///
/// `_type`, of the type special.
pub const TYPE: Parameter<AnyResource, kind::Special> = Parameter::new("_type");
