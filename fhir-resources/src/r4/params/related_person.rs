use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Indicates if the related person record is active.
///
/// `active`, of the type token.
pub const ACTIVE: Parameter<model::RelatedPerson, kind::Token> = Parameter::new("active");

/// A server defined search that may match any of the string fields in the Address, including line,
/// city, district, state, country, postalCode, and/or text.
///
/// `address`, of the type string.
pub const ADDRESS: Parameter<model::RelatedPerson, kind::String> = Parameter::new("address");

/// A city specified in an address.
///
/// `address-city`, of the type string.
pub const ADDRESS_CITY: Parameter<model::RelatedPerson, kind::String> =
    Parameter::new("address-city");

/// A country specified in an address.
///
/// `address-country`, of the type string.
pub const ADDRESS_COUNTRY: Parameter<model::RelatedPerson, kind::String> =
    Parameter::new("address-country");

/// A postal code specified in an address.
///
/// `address-postalcode`, of the type string.
pub const ADDRESS_POSTALCODE: Parameter<model::RelatedPerson, kind::String> =
    Parameter::new("address-postalcode");

/// A state specified in an address.
///
/// `address-state`, of the type string.
pub const ADDRESS_STATE: Parameter<model::RelatedPerson, kind::String> =
    Parameter::new("address-state");

/// A use code specified in an address.
///
/// `address-use`, of the type token.
pub const ADDRESS_USE: Parameter<model::RelatedPerson, kind::Token> = Parameter::new("address-use");

/// The Related Person's date of birth.
///
/// `birthdate`, of the type date.
pub const BIRTHDATE: Parameter<model::RelatedPerson, kind::Date> = Parameter::new("birthdate");

/// A value in an email contact.
///
/// `email`, of the type token.
pub const EMAIL: Parameter<model::RelatedPerson, kind::Token> = Parameter::new("email");

/// Gender of the related person.
///
/// `gender`, of the type token.
pub const GENDER: Parameter<model::RelatedPerson, kind::Token> = Parameter::new("gender");

/// An Identifier of the RelatedPerson.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::RelatedPerson, kind::Token> = Parameter::new("identifier");

/// A server defined search that may match any of the string fields in the HumanName, including
/// family, give, prefix, suffix, suffix, and/or text.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::RelatedPerson, kind::String> = Parameter::new("name");

/// The patient this related person is related to.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::RelatedPerson, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// A value in a phone contact.
///
/// `phone`, of the type token.
pub const PHONE: Parameter<model::RelatedPerson, kind::Token> = Parameter::new("phone");

/// A portion of name using some kind of phonetic matching algorithm.
///
/// `phonetic`, of the type string.
pub const PHONETIC: Parameter<model::RelatedPerson, kind::String> = Parameter::new("phonetic");

/// The relationship between the patient and the relatedperson.
///
/// `relationship`, of the type token.
pub const RELATIONSHIP: Parameter<model::RelatedPerson, kind::Token> =
    Parameter::new("relationship");

/// The value in any kind of contact.
///
/// `telecom`, of the type token.
pub const TELECOM: Parameter<model::RelatedPerson, kind::Token> = Parameter::new("telecom");
