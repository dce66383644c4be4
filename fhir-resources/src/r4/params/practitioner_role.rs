use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Whether this practitioner role record is in active use.
///
/// `active`, of the type token.
pub const ACTIVE: Parameter<model::PractitionerRole, kind::Token> = Parameter::new("active");

/// The period during which the practitioner is authorized to perform in these role(s).
///
/// `date`, of the type date.
pub const DATE: Parameter<model::PractitionerRole, kind::Date> = Parameter::new("date");

/// A value in an email contact.
///
/// `email`, of the type token.
pub const EMAIL: Parameter<model::PractitionerRole, kind::Token> = Parameter::new("email");

/// Technical endpoints providing access to services operated for the practitioner with this role.
///
/// `endpoint`, of the type reference, to Endpoint.
pub const ENDPOINT: Parameter<model::PractitionerRole, kind::Reference<EndpointTargets>> =
    Parameter::new("endpoint");
kind::targets!(EndpointTargets: Endpoint "endpoint");

/// A practitioner's Identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::PractitionerRole, kind::Token> =
    Parameter::new("identifier");

/// One of the locations at which this practitioner provides care.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::PractitionerRole, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// The identity of the organization the practitioner represents / acts on behalf of.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::PractitionerRole, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// A value in a phone contact.
///
/// `phone`, of the type token.
pub const PHONE: Parameter<model::PractitionerRole, kind::Token> = Parameter::new("phone");

/// Practitioner that is able to provide the defined services for the organization.
///
/// `practitioner`, of the type reference, to Practitioner.
pub const PRACTITIONER: Parameter<model::PractitionerRole, kind::Reference<PractitionerTargets>> =
    Parameter::new("practitioner");
kind::targets!(PractitionerTargets: Practitioner "practitioner");

/// The practitioner can perform this role at for the organization.
///
/// `role`, of the type token.
pub const ROLE: Parameter<model::PractitionerRole, kind::Token> = Parameter::new("role");

/// The list of healthcare services that this worker provides for this role's
/// Organization/Location(s).
///
/// `service`, of the type reference, to HealthcareService.
pub const SERVICE: Parameter<model::PractitionerRole, kind::Reference<ServiceTargets>> =
    Parameter::new("service");
kind::targets!(ServiceTargets: HealthcareService "healthcare-service");

/// The practitioner has this specialty at an organization.
///
/// `specialty`, of the type token.
pub const SPECIALTY: Parameter<model::PractitionerRole, kind::Token> = Parameter::new("specialty");

/// The value in any kind of contact.
///
/// `telecom`, of the type token.
pub const TELECOM: Parameter<model::PractitionerRole, kind::Token> = Parameter::new("telecom");
