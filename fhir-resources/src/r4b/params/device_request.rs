use crate::r4b as model;
use crate::search::{Parameter, kind};

/// When the request transitioned to being actionable.
///
/// `authored-on`, of the type date.
pub const AUTHORED_ON: Parameter<model::DeviceRequest, kind::Date> = Parameter::new("authored-on");

/// Plan/proposal/order fulfilled by this request.
///
/// `based-on`, of the type reference.
pub const BASED_ON: Parameter<model::DeviceRequest, kind::Reference> = Parameter::new("based-on");

/// Code for what is being requested/ordered.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::DeviceRequest, kind::Token> = Parameter::new("code");

/// Reference to resource that is being requested/ordered.
///
/// `device`, of the type reference, to Device.
pub const DEVICE: Parameter<model::DeviceRequest, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: Device "device");

/// Encounter during which request was created.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::DeviceRequest, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// When service should occur.
///
/// `event-date`, of the type date.
pub const EVENT_DATE: Parameter<model::DeviceRequest, kind::Date> = Parameter::new("event-date");

/// Composite request this is part of.
///
/// `group-identifier`, of the type token.
pub const GROUP_IDENTIFIER: Parameter<model::DeviceRequest, kind::Token> =
    Parameter::new("group-identifier");

/// Business identifier for request/order.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceRequest, kind::Token> = Parameter::new("identifier");

/// Instantiates FHIR protocol or definition.
///
/// `instantiates-canonical`, of the type reference, to ActivityDefinition, PlanDefinition.
pub const INSTANTIATES_CANONICAL: Parameter<
    model::DeviceRequest,
    kind::Reference<InstantiatesCanonicalTargets>,
> = Parameter::new("instantiates-canonical");
kind::targets!(InstantiatesCanonicalTargets: ActivityDefinition "activity-definition", PlanDefinition "plan-definition");

/// Instantiates external protocol or definition.
///
/// `instantiates-uri`, of the type uri.
pub const INSTANTIATES_URI: Parameter<model::DeviceRequest, kind::Uri> =
    Parameter::new("instantiates-uri");

/// Associated insurance coverage.
///
/// `insurance`, of the type reference, to ClaimResponse, Coverage.
pub const INSURANCE: Parameter<model::DeviceRequest, kind::Reference<InsuranceTargets>> =
    Parameter::new("insurance");
kind::targets!(InsuranceTargets: ClaimResponse "claim-response", Coverage "coverage");

/// proposal | plan | original-order |reflex-order.
///
/// `intent`, of the type token.
pub const INTENT: Parameter<model::DeviceRequest, kind::Token> = Parameter::new("intent");

/// Individual the service is ordered for.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::DeviceRequest, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Desired performer for service.
///
/// `performer`, of the type reference, to CareTeam, Device, HealthcareService, Organization,
/// Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const PERFORMER: Parameter<model::DeviceRequest, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    CareTeam "care-team", Device "device", HealthcareService "healthcare-service",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Request takes the place of referenced completed or terminated requests.
///
/// `prior-request`, of the type reference.
pub const PRIOR_REQUEST: Parameter<model::DeviceRequest, kind::Reference> =
    Parameter::new("prior-request");

/// Who/what is requesting service.
///
/// `requester`, of the type reference, to Device, Organization, Practitioner, PractitionerRole.
pub const REQUESTER: Parameter<model::DeviceRequest, kind::Reference<RequesterTargets>> =
    Parameter::new("requester");
kind::targets! {
    RequesterTargets:
    Device "device", Organization "organization", Practitioner "practitioner",
    PractitionerRole "practitioner-role"
}

/// entered-in-error | draft | active |suspended | completed.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DeviceRequest, kind::Token> = Parameter::new("status");

/// Individual the service is ordered for.
///
/// `subject`, of the type reference, to Device, Group, Location, Patient.
pub const SUBJECT: Parameter<model::DeviceRequest, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Location "location",
    Patient "patient"
}
