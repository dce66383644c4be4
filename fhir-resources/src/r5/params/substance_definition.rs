use crate::r5 as model;
use crate::search::{Parameter, kind};

/// High or low level categorization, e.g. polymer vs. nucleic acid or linear vs. branch chain.
///
/// `classification`, of the type token.
pub const CLASSIFICATION: Parameter<model::SubstanceDefinition, kind::Token> =
    Parameter::new("classification");

/// The specific code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::SubstanceDefinition, kind::Token> = Parameter::new("code");

/// If the substance applies to only human or veterinary use.
///
/// `domain`, of the type token.
pub const DOMAIN: Parameter<model::SubstanceDefinition, kind::Token> = Parameter::new("domain");

/// Identifier by which this substance is known.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::SubstanceDefinition, kind::Token> =
    Parameter::new("identifier");

/// The actual name.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::SubstanceDefinition, kind::String> = Parameter::new("name");
