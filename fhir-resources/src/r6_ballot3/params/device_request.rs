use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// When the request transitioned to being actionable.
///
/// `authored-on`, of the type date.
pub const AUTHORED_ON: Parameter<model::DeviceRequest, kind::Date> = Parameter::new("authored-on");

/// Plan/proposal/order fulfilled by this request.
///
/// `based-on`, of the type reference.
pub const BASED_ON: Parameter<model::DeviceRequest, kind::Reference> = Parameter::new("based-on");

/// Reference to resource that is being requested/ordered.
///
/// `device`, of the type reference, to Device, DeviceDefinition.
pub const DEVICE: Parameter<model::DeviceRequest, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: Device "device", DeviceDefinition "device-definition");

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

/// The preferred location specified in the DeviceRequest (coded).
///
/// `location-code`, of the type token.
pub const LOCATION_CODE: Parameter<model::DeviceRequest, kind::Token> =
    Parameter::new("location-code");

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

/// Desired performer for service.
///
/// `performer-code`, of the type token.
pub const PERFORMER_CODE: Parameter<model::DeviceRequest, kind::Token> =
    Parameter::new("performer-code");

/// Request takes the place of referenced completed or terminated requests.
///
/// `prior-request`, of the type reference, to DeviceRequest.
pub const PRIOR_REQUEST: Parameter<model::DeviceRequest, kind::Reference<PriorRequestTargets>> =
    Parameter::new("prior-request");
kind::targets!(PriorRequestTargets: DeviceRequest "device-request");

/// Code for what is being requested/ordered.
///
/// `product`, of the type token.
pub const PRODUCT: Parameter<model::DeviceRequest, kind::Token> = Parameter::new("product");

/// Who/what is requesting service.
///
/// `requester`, of the type reference, to CareTeam, Device, Group, Organization, Patient,
/// Practitioner, PractitionerRole, RelatedPerson.
pub const REQUESTER: Parameter<model::DeviceRequest, kind::Reference<RequesterTargets>> =
    Parameter::new("requester");
kind::targets! {
    RequesterTargets:
    CareTeam "care-team", Device "device", Group "group",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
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
