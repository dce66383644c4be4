use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The Healthcare Service is currently marked as active.
///
/// `active`, of the type token.
pub const ACTIVE: Parameter<model::HealthcareService, kind::Token> = Parameter::new("active");

/// One of the HealthcareService's characteristics.
///
/// `characteristic`, of the type token.
pub const CHARACTERISTIC: Parameter<model::HealthcareService, kind::Token> =
    Parameter::new("characteristic");

/// Location(s) service is intended for/available to.
///
/// `coverage-area`, of the type reference, to Location.
pub const COVERAGE_AREA: Parameter<model::HealthcareService, kind::Reference<CoverageAreaTargets>> =
    Parameter::new("coverage-area");
kind::targets!(CoverageAreaTargets: Location "location");

/// Technical endpoints providing access to electronic services operated for the healthcare service.
///
/// `endpoint`, of the type reference, to Endpoint.
pub const ENDPOINT: Parameter<model::HealthcareService, kind::Reference<EndpointTargets>> =
    Parameter::new("endpoint");
kind::targets!(EndpointTargets: Endpoint "endpoint");

/// External identifiers for this item.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::HealthcareService, kind::Token> =
    Parameter::new("identifier");

/// The location of the Healthcare Service.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::HealthcareService, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// A portion of the Healthcare service name.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::HealthcareService, kind::String> = Parameter::new("name");

/// The organization that provides this Healthcare Service.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::HealthcareService, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// One of the Programs supported by this HealthcareService.
///
/// `program`, of the type token.
pub const PROGRAM: Parameter<model::HealthcareService, kind::Token> = Parameter::new("program");

/// Service Category of the Healthcare Service.
///
/// `service-category`, of the type token.
pub const SERVICE_CATEGORY: Parameter<model::HealthcareService, kind::Token> =
    Parameter::new("service-category");

/// The type of service provided by this healthcare service.
///
/// `service-type`, of the type token.
pub const SERVICE_TYPE: Parameter<model::HealthcareService, kind::Token> =
    Parameter::new("service-type");

/// The specialty of the service provided by this healthcare service.
///
/// `specialty`, of the type token.
pub const SPECIALTY: Parameter<model::HealthcareService, kind::Token> = Parameter::new("specialty");
