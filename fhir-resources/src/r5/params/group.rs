use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Kind of characteristic.
///
/// `characteristic`, of the type token.
pub const CHARACTERISTIC: Parameter<model::Group, kind::Token> = Parameter::new("characteristic");

/// An entity referenced in a characteristic.
///
/// `characteristic-reference`, of the type reference.
pub const CHARACTERISTIC_REFERENCE: Parameter<model::Group, kind::Reference> =
    Parameter::new("characteristic-reference");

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
/// `member`, of the type reference, to CareTeam, Device, Group, HealthcareService, Location,
/// Organization, Patient, Practitioner, PractitionerRole, RelatedPerson, Specimen.
pub const MEMBER: Parameter<model::Group, kind::Reference<MemberTargets>> =
    Parameter::new("member");
kind::targets! {
    MemberTargets:
    CareTeam "care-team", Device "device", Group "group",
    HealthcareService "healthcare-service", Location "location", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person", Specimen "specimen"
}

/// Definitional or enumerated group.
///
/// `membership`, of the type token.
pub const MEMBERSHIP: Parameter<model::Group, kind::Token> = Parameter::new("membership");

/// A portion of the Group's name.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Group, kind::String> = Parameter::new("name");

/// The type of resources the group contains.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Group, kind::Token> = Parameter::new("type");

/// Value held by characteristic.
///
/// `value`, of the type token.
pub const VALUE: Parameter<model::Group, kind::Token> = Parameter::new("value");
