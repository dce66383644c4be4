use crate::r4 as model;
use crate::search::{Parameter, kind};

/// An identifier for the pharmaceutical medicinal product.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MedicinalProductPharmaceutical, kind::Token> =
    Parameter::new("identifier");

/// Coded expression for the route.
///
/// `route`, of the type token.
pub const ROUTE: Parameter<model::MedicinalProductPharmaceutical, kind::Token> =
    Parameter::new("route");

/// Coded expression for the species.
///
/// `target-species`, of the type token.
pub const TARGET_SPECIES: Parameter<model::MedicinalProductPharmaceutical, kind::Token> =
    Parameter::new("target-species");
