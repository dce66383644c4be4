use crate::r5 as model;
use crate::search::{Parameter, kind};

/// When the assessment was documented.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ClinicalImpression, kind::Date> = Parameter::new("date");

/// The Encounter during which this ClinicalImpression was created.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::ClinicalImpression, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Reference to a concept (by class).
///
/// `finding-code`, of the type token.
pub const FINDING_CODE: Parameter<model::ClinicalImpression, kind::Token> =
    Parameter::new("finding-code");

/// Reference to a resource (by instance).
///
/// `finding-ref`, of the type reference, to Condition, DocumentReference, Observation.
pub const FINDING_REF: Parameter<model::ClinicalImpression, kind::Reference<FindingRefTargets>> =
    Parameter::new("finding-ref");
kind::targets!(FindingRefTargets: Condition "condition", DocumentReference "document-reference", Observation "observation");

/// Business identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ClinicalImpression, kind::Token> =
    Parameter::new("identifier");

/// Patient assessed.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ClinicalImpression, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The clinician performing the assessment.
///
/// `performer`, of the type reference, to Practitioner, PractitionerRole.
pub const PERFORMER: Parameter<model::ClinicalImpression, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets!(PerformerTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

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

/// preparation | in-progress | not-done | on-hold | stopped | completed | entered-in-error |
/// unknown.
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
