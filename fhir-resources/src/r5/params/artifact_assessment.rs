use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The artifact assessment publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ArtifactAssessment, kind::Date> = Parameter::new("date");

/// The artifact assessment identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ArtifactAssessment, kind::Token> =
    Parameter::new("identifier");
