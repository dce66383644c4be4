use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Product administrator.
///
/// `administered-by`, of the type reference, to Organization.
pub const ADMINISTERED_BY: Parameter<
    model::InsuranceProduct,
    kind::Reference<AdministeredByTargets>,
> = Parameter::new("administered-by");
kind::targets!(AdministeredByTargets: Organization "organization");

/// A server defined search that may match any of the string fields in the Address, including line,
/// city, district, state, country, postalCode, and/or text.
///
/// `contact-address`, of the type string.
pub const CONTACT_ADDRESS: Parameter<model::InsuranceProduct, kind::String> =
    Parameter::new("contact-address");

/// A city specified in an address.
///
/// `contact-address-city`, of the type string.
pub const CONTACT_ADDRESS_CITY: Parameter<model::InsuranceProduct, kind::String> =
    Parameter::new("contact-address-city");

/// A country specified in an address.
///
/// `contact-address-country`, of the type string.
pub const CONTACT_ADDRESS_COUNTRY: Parameter<model::InsuranceProduct, kind::String> =
    Parameter::new("contact-address-country");

/// A postal code specified in an address.
///
/// `contact-address-postalcode`, of the type string.
pub const CONTACT_ADDRESS_POSTALCODE: Parameter<model::InsuranceProduct, kind::String> =
    Parameter::new("contact-address-postalcode");

/// A state specified in an address.
///
/// `contact-address-state`, of the type string.
pub const CONTACT_ADDRESS_STATE: Parameter<model::InsuranceProduct, kind::String> =
    Parameter::new("contact-address-state");

/// A use code specified in an address.
///
/// `contact-address-use`, of the type token.
pub const CONTACT_ADDRESS_USE: Parameter<model::InsuranceProduct, kind::Token> =
    Parameter::new("contact-address-use");

/// The endpoint(s) applicable to this product.
///
/// `endpoint`, of the type reference, to Endpoint.
pub const ENDPOINT: Parameter<model::InsuranceProduct, kind::Reference<EndpointTargets>> =
    Parameter::new("endpoint");
kind::targets!(EndpointTargets: Endpoint "endpoint");

/// Any identifier for the product (not the accreditation issuer's identifier).
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::InsuranceProduct, kind::Token> =
    Parameter::new("identifier");

/// A portion of the insurance product's name or alias.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::InsuranceProduct, kind::String> = Parameter::new("name");

/// The issuer of the insurance product.
///
/// `owned-by`, of the type reference, to Organization.
pub const OWNED_BY: Parameter<model::InsuranceProduct, kind::Reference<OwnedByTargets>> =
    Parameter::new("owned-by");
kind::targets!(OwnedByTargets: Organization "organization");

/// A portion of the product's name using some kind of phonetic matching algorithm.
///
/// `phonetic`, of the type string.
pub const PHONETIC: Parameter<model::InsuranceProduct, kind::String> = Parameter::new("phonetic");

/// Is the Product record active.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::InsuranceProduct, kind::Token> = Parameter::new("status");

/// A code for the type of insurance product.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::InsuranceProduct, kind::Token> = Parameter::new("type");
