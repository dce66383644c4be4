use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Actions controlled by this rule.
///
/// `action`, of the type token.
pub const ACTION: Parameter<model::Consent, kind::Token> = Parameter::new("action");

/// Resource for the actor (or group, by role).
///
/// `actor`, of the type reference, to CareTeam, Device, Group, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const ACTOR: Parameter<model::Consent, kind::Reference<ActorTargets>> = Parameter::new("actor");
kind::targets! {
    ActorTargets:
    CareTeam "care-team", Device "device", Group "group",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Classification of the consent statement - for indexing/retrieval.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Consent, kind::Token> = Parameter::new("category");

/// Consent Enforcer.
///
/// `controller`, of the type reference, to HealthcareService, Organization, Patient, Practitioner.
pub const CONTROLLER: Parameter<model::Consent, kind::Reference<ControllerTargets>> =
    Parameter::new("controller");
kind::targets! {
    ControllerTargets:
    HealthcareService "healthcare-service", Organization "organization", Patient "patient",
    Practitioner "practitioner"
}

/// The actual data reference.
///
/// `data`, of the type reference.
pub const DATA: Parameter<model::Consent, kind::Reference> = Parameter::new("data");

/// When consent was agreed to.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Consent, kind::Date> = Parameter::new("date");

/// Who is agreeing to the policy and rules.
///
/// `grantee`, of the type reference, to CareTeam, HealthcareService, Organization, Patient,
/// Practitioner, PractitionerRole, RelatedPerson.
pub const GRANTEE: Parameter<model::Consent, kind::Reference<GranteeTargets>> =
    Parameter::new("grantee");
kind::targets! {
    GranteeTargets:
    CareTeam "care-team", HealthcareService "healthcare-service", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// Identifier for this record (external references).
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Consent, kind::Token> = Parameter::new("identifier");

/// Consent workflow management.
///
/// `manager`, of the type reference, to HealthcareService, Organization, Patient, Practitioner.
pub const MANAGER: Parameter<model::Consent, kind::Reference<ManagerTargets>> =
    Parameter::new("manager");
kind::targets! {
    ManagerTargets:
    HealthcareService "healthcare-service", Organization "organization", Patient "patient",
    Practitioner "practitioner"
}

/// Who the consent applies to.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Consent, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Timeframe for this rule.
///
/// `period`, of the type date.
pub const PERIOD: Parameter<model::Consent, kind::Date> = Parameter::new("period");

/// Context of activities covered by this rule.
///
/// `purpose`, of the type token.
pub const PURPOSE: Parameter<model::Consent, kind::Token> = Parameter::new("purpose");

/// Security Labels that define affected resources.
///
/// `security-label`, of the type token.
pub const SECURITY_LABEL: Parameter<model::Consent, kind::Token> = Parameter::new("security-label");

/// Search by reference to a Consent, DocumentReference, Contract or QuestionnaireResponse.
///
/// `source-reference`, of the type reference, to Consent, Contract, DocumentReference,
/// QuestionnaireResponse.
pub const SOURCE_REFERENCE: Parameter<model::Consent, kind::Reference<SourceReferenceTargets>> =
    Parameter::new("source-reference");
kind::targets! {
    SourceReferenceTargets:
    Consent "consent", Contract "contract", DocumentReference "document-reference",
    QuestionnaireResponse "questionnaire-response"
}

/// draft | active | inactive | entered-in-error | unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Consent, kind::Token> = Parameter::new("status");

/// Who the consent applies to.
///
/// `subject`, of the type reference, to Group, Patient, Practitioner.
pub const SUBJECT: Parameter<model::Consent, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient", Practitioner "practitioner");

/// Has been verified.
///
/// `verified`, of the type token.
pub const VERIFIED: Parameter<model::Consent, kind::Token> = Parameter::new("verified");

/// When consent verified.
///
/// `verified-date`, of the type date.
pub const VERIFIED_DATE: Parameter<model::Consent, kind::Date> = Parameter::new("verified-date");
