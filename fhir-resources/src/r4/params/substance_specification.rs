use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The specific code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::SubstanceSpecification, kind::Token> = Parameter::new("code");
