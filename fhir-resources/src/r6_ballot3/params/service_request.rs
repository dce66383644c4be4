use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Date request signed.
///
/// `authored`, of the type date.
pub const AUTHORED: Parameter<model::ServiceRequest, kind::Date> = Parameter::new("authored");

/// What request fulfills.
///
/// `based-on`, of the type reference, to CarePlan, DocumentReference, MedicationRequest,
/// NutritionOrder, RequestOrchestration, ServiceRequest.
pub const BASED_ON: Parameter<model::ServiceRequest, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets! {
    BasedOnTargets:
    CarePlan "care-plan", DocumentReference "document-reference", MedicationRequest "medication-request",
    NutritionOrder "nutrition-order", RequestOrchestration "request-orchestration", ServiceRequest "service-request"
}

/// Code for body structure where procedure is going to be done.
///
/// `body-structure-code`, of the type token.
pub const BODY_STRUCTURE_CODE: Parameter<model::ServiceRequest, kind::Token> =
    Parameter::new("body-structure-code");

/// Classification of service.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("category");

/// What is being requested/ordered.
///
/// `code-concept`, of the type token.
pub const CODE_CONCEPT: Parameter<model::ServiceRequest, kind::Token> =
    Parameter::new("code-concept");

/// What is being requested/ordered.
///
/// `code-reference`, of the type reference, to ActivityDefinition, PlanDefinition.
pub const CODE_REFERENCE: Parameter<model::ServiceRequest, kind::Reference<CodeReferenceTargets>> =
    Parameter::new("code-reference");
kind::targets!(CodeReferenceTargets: ActivityDefinition "activity-definition", PlanDefinition "plan-definition");

/// An encounter in which this request is made.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::ServiceRequest, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Requisition ID or other identifier.
///
/// `group-or-identifier`, of the type token.
pub const GROUP_OR_IDENTIFIER: Parameter<model::ServiceRequest, kind::Token> =
    Parameter::new("group-or-identifier");

/// Identifiers assigned to this order.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("identifier");

/// proposal | plan | directive | order +.
///
/// `intent`, of the type token.
pub const INTENT: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("intent");

/// The preferred location specified in the ServiceRequest (coded).
///
/// `location-code`, of the type token.
pub const LOCATION_CODE: Parameter<model::ServiceRequest, kind::Token> =
    Parameter::new("location-code");

/// The preferred location specified in the ServiceRequest (resource reference).
///
/// `location-reference`, of the type reference, to Location.
pub const LOCATION_REFERENCE: Parameter<
    model::ServiceRequest,
    kind::Reference<LocationReferenceTargets>,
> = Parameter::new("location-reference");
kind::targets!(LocationReferenceTargets: Location "location");

/// When service should occur.
///
/// `occurrence`, of the type date.
pub const OCCURRENCE: Parameter<model::ServiceRequest, kind::Date> = Parameter::new("occurrence");

/// Search by subject - a patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ServiceRequest, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Requested performer.
///
/// `performer`, of the type reference, to CareTeam, Device, Group, HealthcareService, Organization,
/// Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const PERFORMER: Parameter<model::ServiceRequest, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    CareTeam "care-team", Device "device", Group "group",
    HealthcareService "healthcare-service", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Performer role.
///
/// `performer-type`, of the type token.
pub const PERFORMER_TYPE: Parameter<model::ServiceRequest, kind::Token> =
    Parameter::new("performer-type");

/// routine | urgent | asap | stat.
///
/// `priority`, of the type token.
pub const PRIORITY: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("priority");

/// Body structure where procedure is going to be done (reference).
///
/// `reference`, of the type reference, to BodyStructure.
pub const REFERENCE: Parameter<model::ServiceRequest, kind::Reference<ReferenceTargets>> =
    Parameter::new("reference");
kind::targets!(ReferenceTargets: BodyStructure "body-structure");

/// What request replaces.
///
/// `replaces`, of the type reference, to CarePlan, CommunicationRequest, DeviceRequest,
/// MedicationRequest, NutritionOrder, RequestOrchestration, ServiceRequest, VisionPrescription.
pub const REPLACES: Parameter<model::ServiceRequest, kind::Reference<ReplacesTargets>> =
    Parameter::new("replaces");
kind::targets! {
    ReplacesTargets:
    CarePlan "care-plan", CommunicationRequest "communication-request", DeviceRequest "device-request",
    MedicationRequest "medication-request", NutritionOrder "nutrition-order", RequestOrchestration "request-orchestration",
    ServiceRequest "service-request", VisionPrescription "vision-prescription"
}

/// Who/what is requesting service.
///
/// `requester`, of the type reference, to Device, Group, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const REQUESTER: Parameter<model::ServiceRequest, kind::Reference<RequesterTargets>> =
    Parameter::new("requester");
kind::targets! {
    RequesterTargets:
    Device "device", Group "group", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// Composite Request ID.
///
/// `requisition`, of the type token.
pub const REQUISITION: Parameter<model::ServiceRequest, kind::Token> =
    Parameter::new("requisition");

/// draft | active | on-hold | revoked | completed | entered-in-error | unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("status");

/// Search by subject.
///
/// `subject`, of the type reference, to Device, Group, Location, Patient.
pub const SUBJECT: Parameter<model::ServiceRequest, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Location "location",
    Patient "patient"
}
