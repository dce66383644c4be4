use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The product which this ingredient is a constituent part of.
///
/// `for`, of the type reference, to AdministrableProductDefinition, ManufacturedItemDefinition,
/// MedicinalProductDefinition.
pub const FOR: Parameter<model::Ingredient, kind::Reference<ForTargets>> = Parameter::new("for");
kind::targets!(ForTargets: AdministrableProductDefinition "administrable-product-definition", ManufacturedItemDefinition "manufactured-item-definition", MedicinalProductDefinition "medicinal-product-definition");

/// A classification of the ingredient identifying its precise purpose(s) in the drug product.
///
/// `function`, of the type token.
pub const FUNCTION: Parameter<model::Ingredient, kind::Token> = Parameter::new("function");

/// An identifier or code by which the ingredient can be referenced.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Ingredient, kind::Token> = Parameter::new("identifier");

/// The organization that manufactures this ingredient.
///
/// `manufacturer`, of the type reference, to Organization.
pub const MANUFACTURER: Parameter<model::Ingredient, kind::Reference<ManufacturerTargets>> =
    Parameter::new("manufacturer");
kind::targets!(ManufacturerTargets: Organization "organization");

/// A classification of the ingredient identifying its purpose within the product, e.g. active,
/// inactive.
///
/// `role`, of the type token.
pub const ROLE: Parameter<model::Ingredient, kind::Token> = Parameter::new("role");

/// The status of this ingredient.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Ingredient, kind::Token> = Parameter::new("status");

/// Ingredient concentration strength denominator (mainly for use in strength-concentration-ratio).
///
/// `strength-concentration-denominator`, of the type quantity.
pub const STRENGTH_CONCENTRATION_DENOMINATOR: Parameter<model::Ingredient, kind::Quantity> =
    Parameter::new("strength-concentration-denominator");

/// Ingredient concentration strength numerator (mainly for use in strength-concentration-ratio).
///
/// `strength-concentration-numerator`, of the type quantity.
pub const STRENGTH_CONCENTRATION_NUMERATOR: Parameter<model::Ingredient, kind::Quantity> =
    Parameter::new("strength-concentration-numerator");

/// Ingredient concentration strength as quantity.
///
/// `strength-concentration-quantity`, of the type quantity.
pub const STRENGTH_CONCENTRATION_QUANTITY: Parameter<model::Ingredient, kind::Quantity> =
    Parameter::new("strength-concentration-quantity");

/// Ingredient concentration strength as ratio, numerator and denominator parameter pair.
///
/// `strength-concentration-ratio`, of the type composite: `(text, text)`.
pub const STRENGTH_CONCENTRATION_RATIO: Parameter<
    model::Ingredient,
    kind::Composite<(kind::Special, kind::Special)>,
> = Parameter::new("strength-concentration-ratio");

/// Ingredient presentation strength denominator (mainly for use in strength-presentation-ratio).
///
/// `strength-presentation-denominator`, of the type quantity.
pub const STRENGTH_PRESENTATION_DENOMINATOR: Parameter<model::Ingredient, kind::Quantity> =
    Parameter::new("strength-presentation-denominator");

/// Ingredient presentation strength numerator (mainly for use in strength-presentation-ratio).
///
/// `strength-presentation-numerator`, of the type quantity.
pub const STRENGTH_PRESENTATION_NUMERATOR: Parameter<model::Ingredient, kind::Quantity> =
    Parameter::new("strength-presentation-numerator");

/// Ingredient presentation strength as quantity.
///
/// `strength-presentation-quantity`, of the type quantity.
pub const STRENGTH_PRESENTATION_QUANTITY: Parameter<model::Ingredient, kind::Quantity> =
    Parameter::new("strength-presentation-quantity");

/// Ingredient presentation strength as ratio, numerator and denominator parameter pair.
///
/// `strength-presentation-ratio`, of the type composite: `(text, text)`.
pub const STRENGTH_PRESENTATION_RATIO: Parameter<
    model::Ingredient,
    kind::Composite<(kind::Special, kind::Special)>,
> = Parameter::new("strength-presentation-ratio");

/// Reference to a resource (by instance).
///
/// `substance`, of the type reference, to SubstanceDefinition.
pub const SUBSTANCE: Parameter<model::Ingredient, kind::Reference<SubstanceTargets>> =
    Parameter::new("substance");
kind::targets!(SubstanceTargets: SubstanceDefinition "substance-definition");

/// Reference to a concept (by class).
///
/// `substance-code`, of the type token.
pub const SUBSTANCE_CODE: Parameter<model::Ingredient, kind::Token> =
    Parameter::new("substance-code");

/// Reference to a resource (by instance).
///
/// `substance-definition`, of the type reference, to SubstanceDefinition.
pub const SUBSTANCE_DEFINITION: Parameter<
    model::Ingredient,
    kind::Reference<SubstanceDefinitionTargets>,
> = Parameter::new("substance-definition");
kind::targets!(SubstanceDefinitionTargets: SubstanceDefinition "substance-definition");
