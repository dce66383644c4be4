use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Request fulfilled by this communication.
///
/// `based-on`, of the type reference, to CarePlan, CommunicationRequest, DeviceRequest,
/// MedicationRequest, NutritionOrder, ServiceRequest, Task, VisionPrescription.
pub const BASED_ON: Parameter<model::Communication, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets! {
    BasedOnTargets:
    CarePlan "care-plan", CommunicationRequest "communication-request", DeviceRequest "device-request",
    MedicationRequest "medication-request", NutritionOrder "nutrition-order", ServiceRequest "service-request",
    Task "task", VisionPrescription "vision-prescription"
}

/// Message category.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Communication, kind::Token> = Parameter::new("category");

/// The Encounter during which this Communication was created.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::Communication, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Unique identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Communication, kind::Token> = Parameter::new("identifier");

/// Reply to.
///
/// `in-response-to`, of the type reference, to Communication.
pub const IN_RESPONSE_TO: Parameter<model::Communication, kind::Reference<InResponseToTargets>> =
    Parameter::new("in-response-to");
kind::targets!(InResponseToTargets: Communication "communication");

/// A channel of communication.
///
/// `medium`, of the type token.
pub const MEDIUM: Parameter<model::Communication, kind::Token> = Parameter::new("medium");

/// Part of referenced event (e.g. Communication, Procedure).
///
/// `part-of`, of the type reference.
pub const PART_OF: Parameter<model::Communication, kind::Reference> = Parameter::new("part-of");

/// Focus of message.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Communication, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Indication for the message.
///
/// `reason-code`, of the type token.
pub const REASON_CODE: Parameter<model::Communication, kind::Token> = Parameter::new("reason-code");

/// Indication for the message.
///
/// `reason-reference`, of the type reference.
pub const REASON_REFERENCE: Parameter<model::Communication, kind::Reference> =
    Parameter::new("reason-reference");

/// When received.
///
/// `received`, of the type date.
pub const RECEIVED: Parameter<model::Communication, kind::Date> = Parameter::new("received");

/// Who the information is shared with.
///
/// `recipient`, of the type reference, to CareTeam, Device, Endpoint, Group, HealthcareService,
/// Location, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const RECIPIENT: Parameter<model::Communication, kind::Reference<RecipientTargets>> =
    Parameter::new("recipient");
kind::targets! {
    RecipientTargets:
    CareTeam "care-team", Device "device", Endpoint "endpoint",
    Group "group", HealthcareService "healthcare-service", Location "location",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Who shares the information.
///
/// `sender`, of the type reference, to CareTeam, Device, Endpoint, HealthcareService, Organization,
/// Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const SENDER: Parameter<model::Communication, kind::Reference<SenderTargets>> =
    Parameter::new("sender");
kind::targets! {
    SenderTargets:
    CareTeam "care-team", Device "device", Endpoint "endpoint",
    HealthcareService "healthcare-service", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// When sent.
///
/// `sent`, of the type date.
pub const SENT: Parameter<model::Communication, kind::Date> = Parameter::new("sent");

/// preparation | in-progress | not-done | on-hold | stopped | completed | entered-in-error |
/// unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Communication, kind::Token> = Parameter::new("status");

/// Focus of message.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::Communication, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");

/// Description of the purpose/content.
///
/// `topic`, of the type token.
pub const TOPIC: Parameter<model::Communication, kind::Token> = Parameter::new("topic");
