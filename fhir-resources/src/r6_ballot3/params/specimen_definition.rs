use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The type of specimen conditioned in container expected by the lab.
///
/// `container`, of the type token.
pub const CONTAINER: Parameter<model::SpecimenDefinition, kind::Token> =
    Parameter::new("container");

/// Not for genuine usage (true).
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::SpecimenDefinition, kind::Token> =
    Parameter::new("experimental");

/// The unique identifier associated with the SpecimenDefinition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::SpecimenDefinition, kind::Token> =
    Parameter::new("identifier");

/// Primary specimen (false) or derived specimen (true).
///
/// `is-derived`, of the type token.
pub const IS_DERIVED: Parameter<model::SpecimenDefinition, kind::Token> =
    Parameter::new("is-derived");

/// Publication status of the SpecimenDefinition: draft, active, retired, unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::SpecimenDefinition, kind::Token> = Parameter::new("status");

/// Human-friendly name of the SpecimenDefinition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::SpecimenDefinition, kind::String> = Parameter::new("title");

/// The type of collected specimen.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::SpecimenDefinition, kind::Token> = Parameter::new("type");

/// The type of specimen conditioned for testing.
///
/// `type-tested`, of the type token.
pub const TYPE_TESTED: Parameter<model::SpecimenDefinition, kind::Token> =
    Parameter::new("type-tested");

/// The uri that identifies the specimen definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::SpecimenDefinition, kind::Uri> = Parameter::new("url");
