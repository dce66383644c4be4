use crate::r4 as model;
use crate::search::{Parameter, kind};

/// A resource that was validated.
///
/// `target`, of the type reference.
pub const TARGET: Parameter<model::VerificationResult, kind::Reference> = Parameter::new("target");
