use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Business identifier for this product.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MedicinalProduct, kind::Token> =
    Parameter::new("identifier");

/// The full product name.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::MedicinalProduct, kind::String> = Parameter::new("name");

/// Language code for this name.
///
/// `name-language`, of the type token.
pub const NAME_LANGUAGE: Parameter<model::MedicinalProduct, kind::Token> =
    Parameter::new("name-language");
