use crate::r4b as model;
use crate::search::{Parameter, kind};

/// A server defined search that may match any of the string fields in the Address, including line,
/// city, district, state, country, postalCode, and/or text.
///
/// `address`, of the type string.
pub const ADDRESS: Parameter<model::Person, kind::String> = Parameter::new("address");

/// A city specified in an address.
///
/// `address-city`, of the type string.
pub const ADDRESS_CITY: Parameter<model::Person, kind::String> = Parameter::new("address-city");

/// A country specified in an address.
///
/// `address-country`, of the type string.
pub const ADDRESS_COUNTRY: Parameter<model::Person, kind::String> =
    Parameter::new("address-country");

/// A postal code specified in an address.
///
/// `address-postalcode`, of the type string.
pub const ADDRESS_POSTALCODE: Parameter<model::Person, kind::String> =
    Parameter::new("address-postalcode");

/// A state specified in an address.
///
/// `address-state`, of the type string.
pub const ADDRESS_STATE: Parameter<model::Person, kind::String> = Parameter::new("address-state");

/// A use code specified in an address.
///
/// `address-use`, of the type token.
pub const ADDRESS_USE: Parameter<model::Person, kind::Token> = Parameter::new("address-use");

/// The person's date of birth.
///
/// `birthdate`, of the type date.
pub const BIRTHDATE: Parameter<model::Person, kind::Date> = Parameter::new("birthdate");

/// A value in an email contact.
///
/// `email`, of the type token.
pub const EMAIL: Parameter<model::Person, kind::Token> = Parameter::new("email");

/// The gender of the person.
///
/// `gender`, of the type token.
pub const GENDER: Parameter<model::Person, kind::Token> = Parameter::new("gender");

/// A person Identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Person, kind::Token> = Parameter::new("identifier");

/// Any link has this Patient, Person, RelatedPerson or Practitioner reference.
///
/// `link`, of the type reference, to Patient, Person, Practitioner, RelatedPerson.
pub const LINK: Parameter<model::Person, kind::Reference<LinkTargets>> = Parameter::new("link");
kind::targets! {
    LinkTargets:
    Patient "patient", Person "person", Practitioner "practitioner",
    RelatedPerson "related-person"
}

/// A server defined search that may match any of the string fields in the HumanName, including
/// family, give, prefix, suffix, suffix, and/or text.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Person, kind::String> = Parameter::new("name");

/// The organization at which this person record is being managed.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::Person, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// The Person links to this Patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Person, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// A value in a phone contact.
///
/// `phone`, of the type token.
pub const PHONE: Parameter<model::Person, kind::Token> = Parameter::new("phone");

/// A portion of name using some kind of phonetic matching algorithm.
///
/// `phonetic`, of the type string.
pub const PHONETIC: Parameter<model::Person, kind::String> = Parameter::new("phonetic");

/// The Person links to this Practitioner.
///
/// `practitioner`, of the type reference, to Practitioner.
pub const PRACTITIONER: Parameter<model::Person, kind::Reference<PractitionerTargets>> =
    Parameter::new("practitioner");
kind::targets!(PractitionerTargets: Practitioner "practitioner");

/// The Person links to this RelatedPerson.
///
/// `relatedperson`, of the type reference, to RelatedPerson.
pub const RELATEDPERSON: Parameter<model::Person, kind::Reference<RelatedpersonTargets>> =
    Parameter::new("relatedperson");
kind::targets!(RelatedpersonTargets: RelatedPerson "related-person");

/// The value in any kind of contact.
///
/// `telecom`, of the type token.
pub const TELECOM: Parameter<model::Person, kind::Token> = Parameter::new("telecom");
