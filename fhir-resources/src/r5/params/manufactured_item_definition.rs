use crate::r5 as model;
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

/// A descriptive name applied to this item.
///
/// `name`, of the type token.
pub const NAME: Parameter<model::ManufacturedItemDefinition, kind::Token> = Parameter::new("name");

/// The status of this item.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ManufacturedItemDefinition, kind::Token> =
    Parameter::new("status");
