use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Whether this organization affiliation record is in active use.
///
/// `active`, of the type token.
pub const ACTIVE: Parameter<model::OrganizationAffiliation, kind::Token> = Parameter::new("active");

/// The period during which the participatingOrganization is affiliated with the primary
/// organization.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::OrganizationAffiliation, kind::Date> = Parameter::new("date");

/// A value in an email contact.
///
/// `email`, of the type token.
pub const EMAIL: Parameter<model::OrganizationAffiliation, kind::Token> = Parameter::new("email");

/// Technical endpoints providing access to services operated for this role.
///
/// `endpoint`, of the type reference, to Endpoint.
pub const ENDPOINT: Parameter<model::OrganizationAffiliation, kind::Reference<EndpointTargets>> =
    Parameter::new("endpoint");
kind::targets!(EndpointTargets: Endpoint "endpoint");

/// An organization affiliation's Identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::OrganizationAffiliation, kind::Token> =
    Parameter::new("identifier");

/// The location(s) at which the role occurs.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::OrganizationAffiliation, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// Health insurance provider network in which the participatingOrganization provides the role's
/// services (if defined) at the indicated locations (if defined).
///
/// `network`, of the type reference, to Organization.
pub const NETWORK: Parameter<model::OrganizationAffiliation, kind::Reference<NetworkTargets>> =
    Parameter::new("network");
kind::targets!(NetworkTargets: Organization "organization");

/// The organization that provides services to the primary organization.
///
/// `participating-organization`, of the type reference, to Organization.
pub const PARTICIPATING_ORGANIZATION: Parameter<
    model::OrganizationAffiliation,
    kind::Reference<ParticipatingOrganizationTargets>,
> = Parameter::new("participating-organization");
kind::targets!(ParticipatingOrganizationTargets: Organization "organization");

/// A value in a phone contact.
///
/// `phone`, of the type token.
pub const PHONE: Parameter<model::OrganizationAffiliation, kind::Token> = Parameter::new("phone");

/// The organization that receives the services from the participating organization.
///
/// `primary-organization`, of the type reference, to Organization.
pub const PRIMARY_ORGANIZATION: Parameter<
    model::OrganizationAffiliation,
    kind::Reference<PrimaryOrganizationTargets>,
> = Parameter::new("primary-organization");
kind::targets!(PrimaryOrganizationTargets: Organization "organization");

/// Definition of the role the participatingOrganization plays.
///
/// `role`, of the type token.
pub const ROLE: Parameter<model::OrganizationAffiliation, kind::Token> = Parameter::new("role");

/// Healthcare services provided through the role.
///
/// `service`, of the type reference, to HealthcareService.
pub const SERVICE: Parameter<model::OrganizationAffiliation, kind::Reference<ServiceTargets>> =
    Parameter::new("service");
kind::targets!(ServiceTargets: HealthcareService "healthcare-service");

/// Specific specialty of the participatingOrganization in the context of the role.
///
/// `specialty`, of the type token.
pub const SPECIALTY: Parameter<model::OrganizationAffiliation, kind::Token> =
    Parameter::new("specialty");

/// The value in any kind of contact.
///
/// `telecom`, of the type token.
pub const TELECOM: Parameter<model::OrganizationAffiliation, kind::Token> =
    Parameter::new("telecom");
