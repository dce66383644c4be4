use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The category of the substance.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Substance, kind::Token> = Parameter::new("category");

/// The code of the substance or ingredient.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Substance, kind::Token> = Parameter::new("code");

/// Identifier of the package/container.
///
/// `container-identifier`, of the type token.
pub const CONTAINER_IDENTIFIER: Parameter<model::Substance, kind::Token> =
    Parameter::new("container-identifier");

/// Expiry date of package or container of substance.
///
/// `expiry`, of the type date.
pub const EXPIRY: Parameter<model::Substance, kind::Date> = Parameter::new("expiry");

/// Unique identifier for the substance.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Substance, kind::Token> = Parameter::new("identifier");

/// Amount of substance in the package.
///
/// `quantity`, of the type quantity.
pub const QUANTITY: Parameter<model::Substance, kind::Quantity> = Parameter::new("quantity");

/// active | inactive | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Substance, kind::Token> = Parameter::new("status");

/// A component of the substance.
///
/// `substance-reference`, of the type reference, to Substance.
pub const SUBSTANCE_REFERENCE: Parameter<
    model::Substance,
    kind::Reference<SubstanceReferenceTargets>,
> = Parameter::new("substance-reference");
kind::targets!(SubstanceReferenceTargets: Substance "substance");
