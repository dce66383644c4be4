use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Dose form as manufactured and before any transformation into the pharmaceutical product.
///
/// `dose-form`, of the type token.
pub const DOSE_FORM: Parameter<model::ManufacturedItemDefinition, kind::Token> =
    Parameter::new("dose-form");

/// Unique identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ManufacturedItemDefinition, kind::Token> =
    Parameter::new("identifier");

/// An ingredient of this item.
///
/// `ingredient`, of the type token.
pub const INGREDIENT: Parameter<model::ManufacturedItemDefinition, kind::Token> =
    Parameter::new("ingredient");
