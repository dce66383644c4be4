use crate::r4b as model;
use crate::search::{Parameter, kind};

/// A (part of the) address of the location.
///
/// `address`, of the type string.
pub const ADDRESS: Parameter<model::Location, kind::String> = Parameter::new("address");

/// A city specified in an address.
///
/// `address-city`, of the type string.
pub const ADDRESS_CITY: Parameter<model::Location, kind::String> = Parameter::new("address-city");

/// A country specified in an address.
///
/// `address-country`, of the type string.
pub const ADDRESS_COUNTRY: Parameter<model::Location, kind::String> =
    Parameter::new("address-country");

/// A postal code specified in an address.
///
/// `address-postalcode`, of the type string.
pub const ADDRESS_POSTALCODE: Parameter<model::Location, kind::String> =
    Parameter::new("address-postalcode");

/// A state specified in an address.
///
/// `address-state`, of the type string.
pub const ADDRESS_STATE: Parameter<model::Location, kind::String> = Parameter::new("address-state");

/// A use code specified in an address.
///
/// `address-use`, of the type token.
pub const ADDRESS_USE: Parameter<model::Location, kind::Token> = Parameter::new("address-use");

/// Technical endpoints providing access to services operated for the location.
///
/// `endpoint`, of the type reference, to Endpoint.
pub const ENDPOINT: Parameter<model::Location, kind::Reference<EndpointTargets>> =
    Parameter::new("endpoint");
kind::targets!(EndpointTargets: Endpoint "endpoint");

/// An identifier for the location.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Location, kind::Token> = Parameter::new("identifier");

/// A portion of the location's name or alias.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Location, kind::String> = Parameter::new("name");

/// Search for locations where the location.position is near to, or within a specified distance of,
/// the provided coordinates expressed as \[latitude\]|\[longitude\]|\[distance\]|\[units\] (using
/// the WGS84 datum, see notes).
///
/// `near`, of the type special.
pub const NEAR: Parameter<model::Location, kind::Special> = Parameter::new("near");

/// Searches for locations (typically bed/room) that have an operational status (e.g. contaminated,
/// housekeeping).
///
/// `operational-status`, of the type token.
pub const OPERATIONAL_STATUS: Parameter<model::Location, kind::Token> =
    Parameter::new("operational-status");

/// Searches for locations that are managed by the provided organization.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::Location, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// A location of which this location is a part.
///
/// `partof`, of the type reference, to Location.
pub const PARTOF: Parameter<model::Location, kind::Reference<PartofTargets>> =
    Parameter::new("partof");
kind::targets!(PartofTargets: Location "location");

/// Searches for locations with a specific kind of status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Location, kind::Token> = Parameter::new("status");

/// A code for the type of location.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Location, kind::Token> = Parameter::new("type");
