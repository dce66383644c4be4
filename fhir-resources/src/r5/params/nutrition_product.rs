use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The code identifying a specific nutrition product.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::NutritionProduct, kind::Token> = Parameter::new("code");

/// The identifier for the physical instance, typically a serial number.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::NutritionProduct, kind::Token> =
    Parameter::new("identifier");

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
