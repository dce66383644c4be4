use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Is the schedule in active use.
///
/// `active`, of the type token.
pub const ACTIVE: Parameter<model::Schedule, kind::Token> = Parameter::new("active");

/// The individual(HealthcareService, Practitioner, Location, ...) to find a Schedule for.
///
/// `actor`, of the type reference, to CareTeam, Device, HealthcareService, Location, Patient,
/// Practitioner, PractitionerRole, RelatedPerson.
pub const ACTOR: Parameter<model::Schedule, kind::Reference<ActorTargets>> =
    Parameter::new("actor");
kind::targets! {
    ActorTargets:
    CareTeam "care-team", Device "device", HealthcareService "healthcare-service",
    Location "location", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Search for Schedule resources that have a period that contains this date specified.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Schedule, kind::Date> = Parameter::new("date");

/// A Schedule Identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Schedule, kind::Token> = Parameter::new("identifier");

/// A portion of the Schedule name.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Schedule, kind::String> = Parameter::new("name");

/// High-level category.
///
/// `service-category`, of the type token.
pub const SERVICE_CATEGORY: Parameter<model::Schedule, kind::Token> =
    Parameter::new("service-category");

/// The type (by coding) of appointments that can be booked into associated slot(s).
///
/// `service-type`, of the type token.
pub const SERVICE_TYPE: Parameter<model::Schedule, kind::Token> = Parameter::new("service-type");

/// The type (by HealthcareService) of appointments that can be booked into associated slot(s).
///
/// `service-type-reference`, of the type reference, to HealthcareService.
pub const SERVICE_TYPE_REFERENCE: Parameter<
    model::Schedule,
    kind::Reference<ServiceTypeReferenceTargets>,
> = Parameter::new("service-type-reference");
kind::targets!(ServiceTypeReferenceTargets: HealthcareService "healthcare-service");

/// Type of specialty needed.
///
/// `specialty`, of the type token.
pub const SPECIALTY: Parameter<model::Schedule, kind::Token> = Parameter::new("specialty");
