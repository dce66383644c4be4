use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Request fulfilled by this communication.
///
/// `based-on`, of the type reference.
pub const BASED_ON: Parameter<model::Communication, kind::Reference> = Parameter::new("based-on");

/// Message category.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Communication, kind::Token> = Parameter::new("category");

/// Encounter created as part of.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::Communication, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Unique identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Communication, kind::Token> = Parameter::new("identifier");

/// Instantiates FHIR protocol or definition.
///
/// `instantiates-canonical`, of the type reference, to ActivityDefinition, Measure,
/// OperationDefinition, PlanDefinition, Questionnaire.
pub const INSTANTIATES_CANONICAL: Parameter<
    model::Communication,
    kind::Reference<InstantiatesCanonicalTargets>,
> = Parameter::new("instantiates-canonical");
kind::targets! {
    InstantiatesCanonicalTargets:
    ActivityDefinition "activity-definition", Measure "measure", OperationDefinition "operation-definition",
    PlanDefinition "plan-definition", Questionnaire "questionnaire"
}

/// Instantiates external protocol or definition.
///
/// `instantiates-uri`, of the type uri.
pub const INSTANTIATES_URI: Parameter<model::Communication, kind::Uri> =
    Parameter::new("instantiates-uri");

/// A channel of communication.
///
/// `medium`, of the type token.
pub const MEDIUM: Parameter<model::Communication, kind::Token> = Parameter::new("medium");

/// Part of this action.
///
/// `part-of`, of the type reference.
pub const PART_OF: Parameter<model::Communication, kind::Reference> = Parameter::new("part-of");

/// Focus of message.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Communication, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// When received.
///
/// `received`, of the type date.
pub const RECEIVED: Parameter<model::Communication, kind::Date> = Parameter::new("received");

/// Message recipient.
///
/// `recipient`, of the type reference, to CareTeam, Device, Group, HealthcareService, Organization,
/// Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const RECIPIENT: Parameter<model::Communication, kind::Reference<RecipientTargets>> =
    Parameter::new("recipient");
kind::targets! {
    RecipientTargets:
    CareTeam "care-team", Device "device", Group "group",
    HealthcareService "healthcare-service", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Message sender.
///
/// `sender`, of the type reference, to Device, HealthcareService, Organization, Patient,
/// Practitioner, PractitionerRole, RelatedPerson.
pub const SENDER: Parameter<model::Communication, kind::Reference<SenderTargets>> =
    Parameter::new("sender");
kind::targets! {
    SenderTargets:
    Device "device", HealthcareService "healthcare-service", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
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
