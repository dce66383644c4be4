use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Whether the practitioner record is active.
///
/// `active`, of the type token.
pub const ACTIVE: Parameter<model::Practitioner, kind::Token> = Parameter::new("active");

/// A server defined search that may match any of the string fields in the Address, including line,
/// city, district, state, country, postalCode, and/or text.
///
/// `address`, of the type string.
pub const ADDRESS: Parameter<model::Practitioner, kind::String> = Parameter::new("address");

/// A city specified in an address.
///
/// `address-city`, of the type string.
pub const ADDRESS_CITY: Parameter<model::Practitioner, kind::String> =
    Parameter::new("address-city");

/// A country specified in an address.
///
/// `address-country`, of the type string.
pub const ADDRESS_COUNTRY: Parameter<model::Practitioner, kind::String> =
    Parameter::new("address-country");

/// A postalCode specified in an address.
///
/// `address-postalcode`, of the type string.
pub const ADDRESS_POSTALCODE: Parameter<model::Practitioner, kind::String> =
    Parameter::new("address-postalcode");

/// A state specified in an address.
///
/// `address-state`, of the type string.
pub const ADDRESS_STATE: Parameter<model::Practitioner, kind::String> =
    Parameter::new("address-state");

/// A use code specified in an address.
///
/// `address-use`, of the type token.
pub const ADDRESS_USE: Parameter<model::Practitioner, kind::Token> = Parameter::new("address-use");

/// A language to communicate with the practitioner.
///
/// `communication`, of the type token.
pub const COMMUNICATION: Parameter<model::Practitioner, kind::Token> =
    Parameter::new("communication");

/// The date of death has been provided and satisfies this search value.
///
/// `death-date`, of the type date.
pub const DEATH_DATE: Parameter<model::Practitioner, kind::Date> = Parameter::new("death-date");

/// This Practitioner has been marked as deceased, or has a death date entered.
///
/// `deceased`, of the type token.
pub const DECEASED: Parameter<model::Practitioner, kind::Token> = Parameter::new("deceased");

/// A value in an email contact.
///
/// `email`, of the type token.
pub const EMAIL: Parameter<model::Practitioner, kind::Token> = Parameter::new("email");

/// A portion of the family name.
///
/// `family`, of the type string.
pub const FAMILY: Parameter<model::Practitioner, kind::String> = Parameter::new("family");

/// Gender of the practitioner.
///
/// `gender`, of the type token.
pub const GENDER: Parameter<model::Practitioner, kind::Token> = Parameter::new("gender");

/// A portion of the given name.
///
/// `given`, of the type string.
pub const GIVEN: Parameter<model::Practitioner, kind::String> = Parameter::new("given");

/// A practitioner's Identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Practitioner, kind::Token> = Parameter::new("identifier");

/// A server defined search that may match any of the string fields in the HumanName, including
/// family, give, prefix, suffix, suffix, and/or text.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Practitioner, kind::String> = Parameter::new("name");

/// A value in a phone contact.
///
/// `phone`, of the type token.
pub const PHONE: Parameter<model::Practitioner, kind::Token> = Parameter::new("phone");

/// A portion of either family or given name using some kind of phonetic matching algorithm.
///
/// `phonetic`, of the type string.
pub const PHONETIC: Parameter<model::Practitioner, kind::String> = Parameter::new("phonetic");

/// The date(s) a qualification is valid for.
///
/// `qualification-period`, of the type date.
pub const QUALIFICATION_PERIOD: Parameter<model::Practitioner, kind::Date> =
    Parameter::new("qualification-period");

/// The value in any kind of contact.
///
/// `telecom`, of the type token.
pub const TELECOM: Parameter<model::Practitioner, kind::Token> = Parameter::new("telecom");
