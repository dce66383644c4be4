use crate::r4b as model;
use crate::search::{Parameter, kind};

/// A server defined search that may match any of the string fields in the Address, including line,
/// city, district, state, country, postalCode, and/or text.
///
/// `address`, of the type string.
pub const ADDRESS: Parameter<model::InsurancePlan, kind::String> = Parameter::new("address");

/// A city specified in an address.
///
/// `address-city`, of the type string.
pub const ADDRESS_CITY: Parameter<model::InsurancePlan, kind::String> =
    Parameter::new("address-city");

/// A country specified in an address.
///
/// `address-country`, of the type string.
pub const ADDRESS_COUNTRY: Parameter<model::InsurancePlan, kind::String> =
    Parameter::new("address-country");

/// A postal code specified in an address.
///
/// `address-postalcode`, of the type string.
pub const ADDRESS_POSTALCODE: Parameter<model::InsurancePlan, kind::String> =
    Parameter::new("address-postalcode");

/// A state specified in an address.
///
/// `address-state`, of the type string.
pub const ADDRESS_STATE: Parameter<model::InsurancePlan, kind::String> =
    Parameter::new("address-state");

/// A use code specified in an address.
///
/// `address-use`, of the type token.
pub const ADDRESS_USE: Parameter<model::InsurancePlan, kind::Token> = Parameter::new("address-use");

/// Product administrator.
///
/// `administered-by`, of the type reference, to Organization.
pub const ADMINISTERED_BY: Parameter<model::InsurancePlan, kind::Reference<AdministeredByTargets>> =
    Parameter::new("administered-by");
kind::targets!(AdministeredByTargets: Organization "organization");

/// Technical endpoint.
///
/// `endpoint`, of the type reference, to Endpoint.
pub const ENDPOINT: Parameter<model::InsurancePlan, kind::Reference<EndpointTargets>> =
    Parameter::new("endpoint");
kind::targets!(EndpointTargets: Endpoint "endpoint");

/// Any identifier for the organization (not the accreditation issuer's identifier).
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::InsurancePlan, kind::Token> = Parameter::new("identifier");

/// A portion of the organization's name or alias.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::InsurancePlan, kind::String> = Parameter::new("name");

/// An organization of which this organization forms a part.
///
/// `owned-by`, of the type reference, to Organization.
pub const OWNED_BY: Parameter<model::InsurancePlan, kind::Reference<OwnedByTargets>> =
    Parameter::new("owned-by");
kind::targets!(OwnedByTargets: Organization "organization");

/// A portion of the organization's name using some kind of phonetic matching algorithm.
///
/// `phonetic`, of the type string.
pub const PHONETIC: Parameter<model::InsurancePlan, kind::String> = Parameter::new("phonetic");

/// Is the Organization record active.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::InsurancePlan, kind::Token> = Parameter::new("status");

/// A code for the type of organization.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::InsurancePlan, kind::Token> = Parameter::new("type");
