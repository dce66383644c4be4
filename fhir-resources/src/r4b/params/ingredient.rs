use crate::r4b as model;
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
/// `manufacturer`, of the type reference.
pub const MANUFACTURER: Parameter<model::Ingredient, kind::Reference> =
    Parameter::new("manufacturer");

/// A classification of the ingredient identifying its purpose within the product, e.g. active,
/// inactive.
///
/// `role`, of the type token.
pub const ROLE: Parameter<model::Ingredient, kind::Token> = Parameter::new("role");

/// Reference to a resource (by instance).
///
/// `substance`, of the type reference.
pub const SUBSTANCE: Parameter<model::Ingredient, kind::Reference> = Parameter::new("substance");

/// Reference to a concept (by class).
///
/// `substance-code`, of the type token.
pub const SUBSTANCE_CODE: Parameter<model::Ingredient, kind::Token> =
    Parameter::new("substance-code");

/// Reference to a resource (by instance).
///
/// `substance-definition`, of the type reference.
pub const SUBSTANCE_DEFINITION: Parameter<model::Ingredient, kind::Reference> =
    Parameter::new("substance-definition");
