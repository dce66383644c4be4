use crate::r4 as model;
use crate::search::{Parameter, kind};

/// When request transitioned to being actionable.
///
/// `authored`, of the type date.
pub const AUTHORED: Parameter<model::CommunicationRequest, kind::Date> = Parameter::new("authored");

/// Fulfills plan or proposal.
///
/// `based-on`, of the type reference.
pub const BASED_ON: Parameter<model::CommunicationRequest, kind::Reference> =
    Parameter::new("based-on");

/// Message category.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::CommunicationRequest, kind::Token> =
    Parameter::new("category");

/// Encounter created as part of.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::CommunicationRequest, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Composite request this is part of.
///
/// `group-identifier`, of the type token.
pub const GROUP_IDENTIFIER: Parameter<model::CommunicationRequest, kind::Token> =
    Parameter::new("group-identifier");

/// Unique identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::CommunicationRequest, kind::Token> =
    Parameter::new("identifier");

/// A channel of communication.
///
/// `medium`, of the type token.
pub const MEDIUM: Parameter<model::CommunicationRequest, kind::Token> = Parameter::new("medium");

/// When scheduled.
///
/// `occurrence`, of the type date.
pub const OCCURRENCE: Parameter<model::CommunicationRequest, kind::Date> =
    Parameter::new("occurrence");

/// Focus of message.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::CommunicationRequest, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// routine | urgent | asap | stat.
///
/// `priority`, of the type token.
pub const PRIORITY: Parameter<model::CommunicationRequest, kind::Token> =
    Parameter::new("priority");

/// Message recipient.
///
/// `recipient`, of the type reference, to CareTeam, Device, Group, HealthcareService, Organization,
/// Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const RECIPIENT: Parameter<model::CommunicationRequest, kind::Reference<RecipientTargets>> =
    Parameter::new("recipient");
kind::targets! {
    RecipientTargets:
    CareTeam "care-team", Device "device", Group "group",
    HealthcareService "healthcare-service", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Request(s) replaced by this request.
///
/// `replaces`, of the type reference, to CommunicationRequest.
pub const REPLACES: Parameter<model::CommunicationRequest, kind::Reference<ReplacesTargets>> =
    Parameter::new("replaces");
kind::targets!(ReplacesTargets: CommunicationRequest "communication-request");

/// Who/what is requesting service.
///
/// `requester`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const REQUESTER: Parameter<model::CommunicationRequest, kind::Reference<RequesterTargets>> =
    Parameter::new("requester");
kind::targets! {
    RequesterTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Message sender.
///
/// `sender`, of the type reference, to Device, HealthcareService, Organization, Patient,
/// Practitioner, PractitionerRole, RelatedPerson.
pub const SENDER: Parameter<model::CommunicationRequest, kind::Reference<SenderTargets>> =
    Parameter::new("sender");
kind::targets! {
    SenderTargets:
    Device "device", HealthcareService "healthcare-service", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// draft | active | on-hold | revoked | completed | entered-in-error | unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::CommunicationRequest, kind::Token> = Parameter::new("status");

/// Focus of message.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::CommunicationRequest, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
