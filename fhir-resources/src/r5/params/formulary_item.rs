use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Returns formulary items for a specific code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::FormularyItem, kind::Token> = Parameter::new("code");

/// Returns formulary items with this external identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::FormularyItem, kind::Token> = Parameter::new("identifier");
