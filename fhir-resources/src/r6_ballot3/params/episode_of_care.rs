use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Care manager/care coordinator for the episodeOfCare.
///
/// `care-manager`, of the type reference, to Practitioner.
pub const CARE_MANAGER: Parameter<model::EpisodeOfCare, kind::Reference<CareManagerTargets>> =
    Parameter::new("care-manager");
kind::targets!(CareManagerTargets: Practitioner "practitioner");

/// The provided date search value falls within the episode of care's period.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::EpisodeOfCare, kind::Date> = Parameter::new("date");

/// Conditions/problems/diagnoses this episode of care is for (coded).
///
/// `diagnosis-code`, of the type token.
pub const DIAGNOSIS_CODE: Parameter<model::EpisodeOfCare, kind::Token> =
    Parameter::new("diagnosis-code");

/// Conditions/problems/diagnoses this episode of care is for (resource reference).
///
/// `diagnosis-reference`, of the type reference, to Condition.
pub const DIAGNOSIS_REFERENCE: Parameter<
    model::EpisodeOfCare,
    kind::Reference<DiagnosisReferenceTargets>,
> = Parameter::new("diagnosis-reference");
kind::targets!(DiagnosisReferenceTargets: Condition "condition");

/// Business Identifier(s) relevant for this EpisodeOfCare.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::EpisodeOfCare, kind::Token> = Parameter::new("identifier");

/// Incoming Referral Request.
///
/// `incoming-referral`, of the type reference, to ServiceRequest.
pub const INCOMING_REFERRAL: Parameter<
    model::EpisodeOfCare,
    kind::Reference<IncomingReferralTargets>,
> = Parameter::new("incoming-referral");
kind::targets!(IncomingReferralTargets: ServiceRequest "service-request");

/// The organization that has assumed the specific responsibilities of this EpisodeOfCare.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::EpisodeOfCare, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// The patient who is the focus of this episode of care.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::EpisodeOfCare, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Reference to a concept (coded).
///
/// `reason-code`, of the type token.
pub const REASON_CODE: Parameter<model::EpisodeOfCare, kind::Token> = Parameter::new("reason-code");

/// Reference to a resource (resource reference).
///
/// `reason-reference`, of the type reference, to Condition, DiagnosticReport, HealthcareService,
/// Observation, Procedure.
pub const REASON_REFERENCE: Parameter<
    model::EpisodeOfCare,
    kind::Reference<ReasonReferenceTargets>,
> = Parameter::new("reason-reference");
kind::targets! {
    ReasonReferenceTargets:
    Condition "condition", DiagnosticReport "diagnostic-report", HealthcareService "healthcare-service",
    Observation "observation", Procedure "procedure"
}

/// The current status of the Episode of Care as provided (does not check the status history
/// collection).
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::EpisodeOfCare, kind::Token> = Parameter::new("status");

/// The patient/group who is the focus of this episode of care.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::EpisodeOfCare, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");

/// Type/class - e.g. specialist referral, disease management.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::EpisodeOfCare, kind::Token> = Parameter::new("type");
