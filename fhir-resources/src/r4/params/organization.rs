use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Is the Organization record active.
///
/// `active`, of the type token.
pub const ACTIVE: Parameter<model::Organization, kind::Token> = Parameter::new("active");

/// A server defined search that may match any of the string fields in the Address, including line,
/// city, district, state, country, postalCode, and/or text.
///
/// `address`, of the type string.
pub const ADDRESS: Parameter<model::Organization, kind::String> = Parameter::new("address");

/// A city specified in an address.
///
/// `address-city`, of the type string.
pub const ADDRESS_CITY: Parameter<model::Organization, kind::String> =
    Parameter::new("address-city");

/// A country specified in an address.
///
/// `address-country`, of the type string.
pub const ADDRESS_COUNTRY: Parameter<model::Organization, kind::String> =
    Parameter::new("address-country");

/// A postal code specified in an address.
///
/// `address-postalcode`, of the type string.
pub const ADDRESS_POSTALCODE: Parameter<model::Organization, kind::String> =
    Parameter::new("address-postalcode");

/// A state specified in an address.
///
/// `address-state`, of the type string.
pub const ADDRESS_STATE: Parameter<model::Organization, kind::String> =
    Parameter::new("address-state");

/// A use code specified in an address.
///
/// `address-use`, of the type token.
pub const ADDRESS_USE: Parameter<model::Organization, kind::Token> = Parameter::new("address-use");

/// Technical endpoints providing access to services operated for the organization.
///
/// `endpoint`, of the type reference, to Endpoint.
pub const ENDPOINT: Parameter<model::Organization, kind::Reference<EndpointTargets>> =
    Parameter::new("endpoint");
kind::targets!(EndpointTargets: Endpoint "endpoint");

/// Any identifier for the organization (not the accreditation issuer's identifier).
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Organization, kind::Token> = Parameter::new("identifier");

/// A portion of the organization's name or alias.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Organization, kind::String> = Parameter::new("name");

/// An organization of which this organization forms a part.
///
/// `partof`, of the type reference, to Organization.
pub const PARTOF: Parameter<model::Organization, kind::Reference<PartofTargets>> =
    Parameter::new("partof");
kind::targets!(PartofTargets: Organization "organization");

/// A portion of the organization's name using some kind of phonetic matching algorithm.
///
/// `phonetic`, of the type string.
pub const PHONETIC: Parameter<model::Organization, kind::String> = Parameter::new("phonetic");

/// A code for the type of organization.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Organization, kind::Token> = Parameter::new("type");
