use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Category (class) of observation.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::ObservationDefinition, kind::Token> =
    Parameter::new("category");

/// Observation code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::ObservationDefinition, kind::Token> = Parameter::new("code");

/// Not for genuine usage (true).
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::ObservationDefinition, kind::Token> =
    Parameter::new("experimental");

/// The unique identifier associated with the specimen definition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ObservationDefinition, kind::Token> =
    Parameter::new("identifier");

/// Method of observation.
///
/// `method`, of the type token.
pub const METHOD: Parameter<model::ObservationDefinition, kind::Token> = Parameter::new("method");

/// Publication status of the ObservationDefinition: draft, active, retired, unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ObservationDefinition, kind::Token> = Parameter::new("status");

/// Human-friendly name of the ObservationDefinition.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ObservationDefinition, kind::String> = Parameter::new("title");

/// The uri that identifies the observation definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::ObservationDefinition, kind::Uri> = Parameter::new("url");
