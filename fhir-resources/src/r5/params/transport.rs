use crate::r5 as model;
use crate::search::{Parameter, kind};

/// External identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Transport, kind::Token> = Parameter::new("identifier");

/// in-progress | completed | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Transport, kind::Token> = Parameter::new("status");
