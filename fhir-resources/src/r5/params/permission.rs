use crate::r5 as model;
use crate::search::{Parameter, kind};

/// active | entered-in-error | draft | rejected.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Permission, kind::Token> = Parameter::new("status");
