use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The category of the substance.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Substance, kind::Token> = Parameter::new("category");

/// The code of the substance.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Substance, kind::Token> = Parameter::new("code");

/// A reference to the defining substance.
///
/// `code-reference`, of the type reference, to SubstanceDefinition.
pub const CODE_REFERENCE: Parameter<model::Substance, kind::Reference<CodeReferenceTargets>> =
    Parameter::new("code-reference");
kind::targets!(CodeReferenceTargets: SubstanceDefinition "substance-definition");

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
