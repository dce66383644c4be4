use crate::r4b as model;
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

/// Who is agreeing to the policy and rules.
///
/// `consentor`, of the type reference, to Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const CONSENTOR: Parameter<model::Consent, kind::Reference<ConsentorTargets>> =
    Parameter::new("consentor");
kind::targets! {
    ConsentorTargets:
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The actual data reference.
///
/// `data`, of the type reference.
pub const DATA: Parameter<model::Consent, kind::Reference> = Parameter::new("data");

/// When this Consent was created or indexed.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Consent, kind::Date> = Parameter::new("date");

/// Identifier for this record (external references).
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Consent, kind::Token> = Parameter::new("identifier");

/// Custodian of the consent.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::Consent, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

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

/// Which of the four areas this resource covers (extensible).
///
/// `scope`, of the type token.
pub const SCOPE: Parameter<model::Consent, kind::Token> = Parameter::new("scope");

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

/// draft | proposed | active | rejected | inactive | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Consent, kind::Token> = Parameter::new("status");
