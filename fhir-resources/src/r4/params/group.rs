use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Descriptive or actual.
///
/// `actual`, of the type token.
pub const ACTUAL: Parameter<model::Group, kind::Token> = Parameter::new("actual");

/// Kind of characteristic.
///
/// `characteristic`, of the type token.
pub const CHARACTERISTIC: Parameter<model::Group, kind::Token> = Parameter::new("characteristic");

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
/// `member`, of the type reference, to Device, Group, Medication, Patient, Practitioner,
/// PractitionerRole, Substance.
pub const MEMBER: Parameter<model::Group, kind::Reference<MemberTargets>> =
    Parameter::new("member");
kind::targets! {
    MemberTargets:
    Device "device", Group "group", Medication "medication",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    Substance "substance"
}

/// The type of resources the group contains.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Group, kind::Token> = Parameter::new("type");

/// Value held by characteristic.
///
/// `value`, of the type token.
pub const VALUE: Parameter<model::Group, kind::Token> = Parameter::new("value");
