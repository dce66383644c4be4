use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Unique identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MedicinalProductPackaged, kind::Token> =
    Parameter::new("identifier");

/// The product with this is a pack for.
///
/// `subject`, of the type reference, to MedicinalProduct.
pub const SUBJECT: Parameter<model::MedicinalProductPackaged, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: MedicinalProduct "medicinal-product");
