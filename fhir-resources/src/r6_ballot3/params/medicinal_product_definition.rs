use crate::r6_ballot3 as model;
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

/// A country applicable to this product, as expressed by its name properties.
///
/// `name-country`, of the type token.
pub const NAME_COUNTRY: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("name-country");

/// Language code for this name.
///
/// `name-language`, of the type token.
pub const NAME_LANGUAGE: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("name-language");

/// The organization or establishment responsible for (or associated with) the particular process or
/// step.
///
/// `operation-organization`, of the type reference, to Organization.
pub const OPERATION_ORGANIZATION: Parameter<
    model::MedicinalProductDefinition,
    kind::Reference<OperationOrganizationTargets>,
> = Parameter::new("operation-organization");
kind::targets!(OperationOrganizationTargets: Organization "organization");

/// Operaton organization and type, as a reference.
///
/// `operation-organization-type`, of the type composite: `(operation-organization, type)`.
pub const OPERATION_ORGANIZATION_TYPE: Parameter<
    model::MedicinalProductDefinition,
    kind::Composite<(kind::Reference, kind::Token)>,
> = Parameter::new("operation-organization-type");

/// Operaton organization and type, as a code.
///
/// `operation-organization-type-code`, of the type composite: `(operation-organization, text)`.
pub const OPERATION_ORGANIZATION_TYPE_CODE: Parameter<
    model::MedicinalProductDefinition,
    kind::Composite<(kind::Reference, kind::Special)>,
> = Parameter::new("operation-organization-type-code");

/// The type of manufacturing operation, as a reference to a plan or activity.
///
/// `operation-type`, of the type reference, to ActivityDefinition, PlanDefinition.
pub const OPERATION_TYPE: Parameter<
    model::MedicinalProductDefinition,
    kind::Reference<OperationTypeTargets>,
> = Parameter::new("operation-type");
kind::targets!(OperationTypeTargets: ActivityDefinition "activity-definition", PlanDefinition "plan-definition");

/// The type of manufacturing operation, as a coded value.
///
/// `operation-type-code`, of the type token.
pub const OPERATION_TYPE_CODE: Parameter<model::MedicinalProductDefinition, kind::Token> =
    Parameter::new("operation-type-code");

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
