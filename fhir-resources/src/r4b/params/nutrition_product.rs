use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The identifier for the physical instance, typically a serial number.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::NutritionProduct, kind::Token> =
    Parameter::new("identifier");

/// active | inactive | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::NutritionProduct, kind::Token> = Parameter::new("status");
