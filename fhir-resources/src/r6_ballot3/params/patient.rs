use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Whether the patient record is active.
///
/// `active`, of the type token.
pub const ACTIVE: Parameter<model::Patient, kind::Token> = Parameter::new("active");

/// A server defined search that may match any of the string fields in the Address, including line,
/// city, district, state, country, postalCode, and/or text.
///
/// `address`, of the type string.
pub const ADDRESS: Parameter<model::Patient, kind::String> = Parameter::new("address");

/// A city specified in an address.
///
/// `address-city`, of the type string.
pub const ADDRESS_CITY: Parameter<model::Patient, kind::String> = Parameter::new("address-city");

/// A country specified in an address.
///
/// `address-country`, of the type string.
pub const ADDRESS_COUNTRY: Parameter<model::Patient, kind::String> =
    Parameter::new("address-country");

/// A postalCode specified in an address.
///
/// `address-postalcode`, of the type string.
pub const ADDRESS_POSTALCODE: Parameter<model::Patient, kind::String> =
    Parameter::new("address-postalcode");

/// A state specified in an address.
///
/// `address-state`, of the type string.
pub const ADDRESS_STATE: Parameter<model::Patient, kind::String> = Parameter::new("address-state");

/// A use code specified in an address.
///
/// `address-use`, of the type token.
pub const ADDRESS_USE: Parameter<model::Patient, kind::Token> = Parameter::new("address-use");

/// The patient's date of birth.
///
/// `birthdate`, of the type date.
pub const BIRTHDATE: Parameter<model::Patient, kind::Date> = Parameter::new("birthdate");

/// The date of death has been provided and satisfies this search value.
///
/// `death-date`, of the type date.
pub const DEATH_DATE: Parameter<model::Patient, kind::Date> = Parameter::new("death-date");

/// This patient has been marked as deceased, or has a death date entered.
///
/// `deceased`, of the type token.
pub const DECEASED: Parameter<model::Patient, kind::Token> = Parameter::new("deceased");

/// A value in an email contact.
///
/// `email`, of the type token.
pub const EMAIL: Parameter<model::Patient, kind::Token> = Parameter::new("email");

/// A portion of the family name of the patient.
///
/// `family`, of the type string.
pub const FAMILY: Parameter<model::Patient, kind::String> = Parameter::new("family");

/// Gender of the patient.
///
/// `gender`, of the type token.
pub const GENDER: Parameter<model::Patient, kind::Token> = Parameter::new("gender");

/// Patient's nominated general practitioner, not the organization that manages the record.
///
/// `general-practitioner`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const GENERAL_PRACTITIONER: Parameter<
    model::Patient,
    kind::Reference<GeneralPractitionerTargets>,
> = Parameter::new("general-practitioner");
kind::targets!(GeneralPractitionerTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// A portion of the given name of the patient.
///
/// `given`, of the type string.
pub const GIVEN: Parameter<model::Patient, kind::String> = Parameter::new("given");

/// A patient identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Patient, kind::Token> = Parameter::new("identifier");

/// Language code (irrespective of use value).
///
/// `language`, of the type token.
pub const LANGUAGE: Parameter<model::Patient, kind::Token> = Parameter::new("language");

/// All patients/related persons linked to the given patient.
///
/// `link`, of the type reference, to Patient, RelatedPerson.
pub const LINK: Parameter<model::Patient, kind::Reference<LinkTargets>> = Parameter::new("link");
kind::targets!(LinkTargets: Patient "patient", RelatedPerson "related-person");

/// A server defined search that may match any of the string fields in the HumanName, including
/// family, given, prefix, suffix, and/or text.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Patient, kind::String> = Parameter::new("name");

/// The organization that is the custodian of the patient record.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::Patient, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// A value in a phone contact.
///
/// `phone`, of the type token.
pub const PHONE: Parameter<model::Patient, kind::Token> = Parameter::new("phone");

/// A portion of either family or given name using some kind of phonetic matching algorithm.
///
/// `phonetic`, of the type string.
pub const PHONETIC: Parameter<model::Patient, kind::String> = Parameter::new("phonetic");

/// The value in any kind of telecom details of the patient.
///
/// `telecom`, of the type token.
pub const TELECOM: Parameter<model::Patient, kind::Token> = Parameter::new("telecom");
