use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Allows the key product features to be recorded, such as "sugar free", "modified release", "parallel
/// import".
///
/// `characteristic`, of the type token.
pub const CHARACTERISTIC: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("characteristic");

/// A category for the characteristic.
///
/// `characteristic-type`, of the type token.
pub const CHARACTERISTIC_TYPE: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("characteristic-type");

/// A product specific contact, person (in a role), or an organization.
///
/// `contact`, of the type reference, to Organization, PractitionerRole.
pub const CONTACT: Parameter<model::MedicinalProductDefinition, kind::Reference<ContactTargets>> =
    Parameter::new("contact");
kind::targets!(ContactTargets: Organization "organization", PractitionerRole "practitioner-role");

/// If this medicine applies to human or veterinary uses.
///
/// `domain`, of the type token.
pub const DOMAIN: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("domain");

/// Business identifier for this product.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("identifier");

/// An ingredient of this product.
///
/// `ingredient`, of the type token.
pub const INGREDIENT: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("ingredient");

/// A master file for to the medicinal product (e.g. Pharmacovigilance System Master File).
///
/// `master-file`, of the type reference, to DocumentReference.
pub const MASTER_FILE: Parameter<
    model::MedicinalProductDefinition,
    kind::Reference<MasterFileTargets>,
> = Parameter::new("master-file");
kind::targets!(MasterFileTargets: DocumentReference "document-reference");

/// The full product name.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::MedicinalProductDefinition, kind::String> = Parameter::new("name");

/// Language code for this name.
///
/// `name-language`, of the type token.
pub const NAME_LANGUAGE: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("name-language");

/// Allows the product to be classified by various systems.
///
/// `product-classification`, of the type token.
pub const PRODUCT_CLASSIFICATION: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("product-classification");

/// The status within the lifecycle of this product record.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("status");

/// Regulatory type, e.g. Investigational or Authorized.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::MedicinalProductDefinition, kind::Token> = Parameter::new("type");
