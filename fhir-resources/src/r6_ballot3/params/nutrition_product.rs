use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The code identifying a specific nutrition product.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::NutritionProduct, kind::Token> = Parameter::new("code");

/// When the product expired (or is expected to expire).
///
/// `expiration-date`, of the type date.
pub const EXPIRATION_DATE: Parameter<model::NutritionProduct, kind::Date> =
    Parameter::new("expiration-date");

/// The identifier for the physical instance, typically a serial number.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::NutritionProduct, kind::Token> =
    Parameter::new("identifier");

/// The specific ingredient.
///
/// `ingredient-item`, of the type token.
pub const INGREDIENT_ITEM: Parameter<model::NutritionProduct, kind::Token> =
    Parameter::new("ingredient-item");

/// The lot number.
///
/// `lot-number`, of the type token.
pub const LOT_NUMBER: Parameter<model::NutritionProduct, kind::Token> =
    Parameter::new("lot-number");

/// The serial number.
///
/// `serial-number`, of the type token.
pub const SERIAL_NUMBER: Parameter<model::NutritionProduct, kind::Token> =
    Parameter::new("serial-number");

/// The broad product group or category of the nutrition product.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::NutritionProduct, kind::Token> = Parameter::new("status");
