use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Returns medications for a specific code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Medication, kind::Token> = Parameter::new("code");

/// Returns medications in a batch with this expiration date.
///
/// `expiration-date`, of the type date.
pub const EXPIRATION_DATE: Parameter<model::Medication, kind::Date> =
    Parameter::new("expiration-date");

/// Returns medications for a specific dose form.
///
/// `form`, of the type token.
pub const FORM: Parameter<model::Medication, kind::Token> = Parameter::new("form");

/// Returns medications with this external identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Medication, kind::Token> = Parameter::new("identifier");

/// Returns medications for this ingredient reference.
///
/// `ingredient`, of the type reference, to Medication, Substance.
pub const INGREDIENT: Parameter<model::Medication, kind::Reference<IngredientTargets>> =
    Parameter::new("ingredient");
kind::targets!(IngredientTargets: Medication "medication", Substance "substance");

/// Returns medications for this ingredient code.
///
/// `ingredient-code`, of the type token.
pub const INGREDIENT_CODE: Parameter<model::Medication, kind::Token> =
    Parameter::new("ingredient-code");

/// Returns medications in a batch with this lot number.
///
/// `lot-number`, of the type token.
pub const LOT_NUMBER: Parameter<model::Medication, kind::Token> = Parameter::new("lot-number");

/// Returns medications made or sold for this marketing authorization holder.
///
/// `marketingauthorizationholder`, of the type reference, to Organization.
pub const MARKETINGAUTHORIZATIONHOLDER: Parameter<
    model::Medication,
    kind::Reference<MarketingauthorizationholderTargets>,
> = Parameter::new("marketingauthorizationholder");
kind::targets!(MarketingauthorizationholderTargets: Organization "organization");

/// Returns medications in a batch with this lot number.
///
/// `serial-number`, of the type token.
pub const SERIAL_NUMBER: Parameter<model::Medication, kind::Token> =
    Parameter::new("serial-number");

/// Returns medications for this status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Medication, kind::Token> = Parameter::new("status");
