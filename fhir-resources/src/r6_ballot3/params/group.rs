use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Kind of characteristic.
///
/// `characteristic`, of the type token.
pub const CHARACTERISTIC: Parameter<model::Group, kind::Token> = Parameter::new("characteristic");

/// A composite of both characteristic and quantity values.
///
/// `characteristic-quantity`, of the type composite: `(characteristic, quantity)`.
pub const CHARACTERISTIC_QUANTITY: Parameter<
    model::Group,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("characteristic-quantity");

/// A composite of both characteristic and reference values.
///
/// `characteristic-reference`, of the type composite: `(characteristic, text)`.
pub const CHARACTERISTIC_REFERENCE: Parameter<
    model::Group,
    kind::Composite<(kind::Token, kind::Special)>,
> = Parameter::new("characteristic-reference");

/// A composite of both characteristic and value.
///
/// `characteristic-value`, of the type composite: `(characteristic, value)`.
pub const CHARACTERISTIC_VALUE: Parameter<
    model::Group,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("characteristic-value");

/// The kind of resources contained.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Group, kind::Token> = Parameter::new("code");

/// Group includes or excludes.
///
/// `exclude`, of the type token.
pub const EXCLUDE: Parameter<model::Group, kind::Token> = Parameter::new("exclude");

/// Whether the Group is experimental.
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::Group, kind::Token> = Parameter::new("experimental");

/// Unique id.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Group, kind::Token> = Parameter::new("identifier");

/// Entity that is the custodian of the Group's definition.
///
/// `managing-entity`, of the type reference, to Organization, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const MANAGING_ENTITY: Parameter<model::Group, kind::Reference<ManagingEntityTargets>> =
    Parameter::new("managing-entity");
kind::targets! {
    ManagingEntityTargets:
    Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// Reference to the group member.
///
/// `member`, of the type reference, to BiologicallyDerivedProduct, CareTeam, Device, Group,
/// HealthcareService, Location, Medication, MedicinalProductDefinition, NutritionProduct,
/// Organization, Patient, Practitioner, PractitionerRole, RelatedPerson, Specimen, Substance,
/// SubstanceDefinition.
pub const MEMBER: Parameter<model::Group, kind::Reference<MemberTargets>> =
    Parameter::new("member");
kind::targets! {
    MemberTargets:
    BiologicallyDerivedProduct "biologically-derived-product", CareTeam "care-team", Device "device",
    Group "group", HealthcareService "healthcare-service", Location "location",
    Medication "medication", MedicinalProductDefinition "medicinal-product-definition", NutritionProduct "nutrition-product",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person", Specimen "specimen",
    Substance "substance", SubstanceDefinition "substance-definition"
}

/// Definitional or enumerated group.
///
/// `membership`, of the type token.
pub const MEMBERSHIP: Parameter<model::Group, kind::Token> = Parameter::new("membership");

/// A portion of the Group's name.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Group, kind::String> = Parameter::new("name");

/// Quantity Value held by characteristic.
///
/// `quantity`, of the type quantity.
pub const QUANTITY: Parameter<model::Group, kind::Quantity> = Parameter::new("quantity");

/// The current status of the Group.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Group, kind::Token> = Parameter::new("status");

/// The type of resources the group contains.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Group, kind::Token> = Parameter::new("type");

/// The uri that identifies the Group.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Group, kind::Uri> = Parameter::new("url");

/// Value held by characteristic.
///
/// `value`, of the type token.
pub const VALUE: Parameter<model::Group, kind::Token> = Parameter::new("value");
