use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The type of specimen conditioned in container expected by the lab.
///
/// `container`, of the type token.
pub const CONTAINER: Parameter<model::SpecimenDefinition, kind::Token> =
    Parameter::new("container");

/// The unique identifier associated with the specimen.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::SpecimenDefinition, kind::Token> =
    Parameter::new("identifier");

/// The type of collected specimen.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::SpecimenDefinition, kind::Token> = Parameter::new("type");
