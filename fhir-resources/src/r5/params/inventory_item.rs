use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Search for products that match this code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::InventoryItem, kind::Token> = Parameter::new("code");

/// The identifier of the item.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::InventoryItem, kind::Token> = Parameter::new("identifier");

/// The status of the item.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::InventoryItem, kind::Token> = Parameter::new("status");

/// The identity of a patient for whom to list associations.
///
/// `subject`, of the type reference, to Organization, Patient.
pub const SUBJECT: Parameter<model::InventoryItem, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Organization "organization", Patient "patient");
