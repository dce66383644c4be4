use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The clinician performing the assessment.
///
/// `assessor`, of the type reference, to Practitioner, PractitionerRole.
pub const ASSESSOR: Parameter<model::ClinicalImpression, kind::Reference<AssessorTargets>> =
    Parameter::new("assessor");
kind::targets!(AssessorTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// When the assessment was documented.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ClinicalImpression, kind::Date> = Parameter::new("date");

/// Encounter created as part of.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::ClinicalImpression, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// What was found.
///
/// `finding-code`, of the type token.
pub const FINDING_CODE: Parameter<model::ClinicalImpression, kind::Token> =
    Parameter::new("finding-code");

/// What was found.
///
/// `finding-ref`, of the type reference, to Condition, Media, Observation.
pub const FINDING_REF: Parameter<model::ClinicalImpression, kind::Reference<FindingRefTargets>> =
    Parameter::new("finding-ref");
kind::targets!(FindingRefTargets: Condition "condition", Media "media", Observation "observation");

/// Business identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ClinicalImpression, kind::Token> =
    Parameter::new("identifier");

/// Record of a specific investigation.
///
/// `investigation`, of the type reference, to DiagnosticReport, FamilyMemberHistory, ImagingStudy,
/// Media, Observation, QuestionnaireResponse, RiskAssessment.
pub const INVESTIGATION: Parameter<
    model::ClinicalImpression,
    kind::Reference<InvestigationTargets>,
> = Parameter::new("investigation");
kind::targets! {
    InvestigationTargets:
    DiagnosticReport "diagnostic-report", FamilyMemberHistory "family-member-history", ImagingStudy "imaging-study",
    Media "media", Observation "observation", QuestionnaireResponse "questionnaire-response",
    RiskAssessment "risk-assessment"
}

/// Patient or group assessed.
///
/// `patient`, of the type reference, to Group, Patient.
pub const PATIENT: Parameter<model::ClinicalImpression, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Group "group", Patient "patient");

/// Reference to last assessment.
///
/// `previous`, of the type reference, to ClinicalImpression.
pub const PREVIOUS: Parameter<model::ClinicalImpression, kind::Reference<PreviousTargets>> =
    Parameter::new("previous");
kind::targets!(PreviousTargets: ClinicalImpression "clinical-impression");

/// Relevant impressions of patient state.
///
/// `problem`, of the type reference, to AllergyIntolerance, Condition.
pub const PROBLEM: Parameter<model::ClinicalImpression, kind::Reference<ProblemTargets>> =
    Parameter::new("problem");
kind::targets!(ProblemTargets: AllergyIntolerance "allergy-intolerance", Condition "condition");

/// in-progress | completed | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ClinicalImpression, kind::Token> = Parameter::new("status");

/// Patient or group assessed.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::ClinicalImpression, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");

/// Information supporting the clinical impression.
///
/// `supporting-info`, of the type reference.
pub const SUPPORTING_INFO: Parameter<model::ClinicalImpression, kind::Reference> =
    Parameter::new("supporting-info");
