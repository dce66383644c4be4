use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// actual | potential.
///
/// `actuality`, of the type token.
pub const ACTUALITY: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("actuality");

/// wrong-patient | procedure-mishap | medication-mishap | device | unsafe-physical-environment |
/// hospital-aquired-infection | wrong-body-site.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("category");

/// Event or incident that occurred or was averted.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("code");

/// When the effect of the event occurred.
///
/// `effect`, of the type date.
pub const EFFECT: Parameter<model::AdverseEvent, kind::Date> = Parameter::new("effect");

/// Business identifier for the event.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("identifier");

/// Location where adverse event occurred.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::AdverseEvent, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// When the suspect entity occurred.
///
/// `occurrence`, of the type date.
pub const OCCURRENCE: Parameter<model::AdverseEvent, kind::Date> = Parameter::new("occurrence");

/// Subject impacted by event.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::AdverseEvent, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Who recorded the adverse event.
///
/// `recorder`, of the type reference, to Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const RECORDER: Parameter<model::AdverseEvent, kind::Reference<RecorderTargets>> =
    Parameter::new("recorder");
kind::targets! {
    RecorderTargets:
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// Effect on the subject due to this event.
///
/// `resultingeffect-code`, of the type token.
pub const RESULTINGEFFECT_CODE: Parameter<model::AdverseEvent, kind::Token> =
    Parameter::new("resultingeffect-code");

/// Effect on the subject due to this event.
///
/// `resultingeffect-reference`, of the type reference, to Condition, Observation.
pub const RESULTINGEFFECT_REFERENCE: Parameter<
    model::AdverseEvent,
    kind::Reference<ResultingeffectReferenceTargets>,
> = Parameter::new("resultingeffect-reference");
kind::targets!(ResultingeffectReferenceTargets: Condition "condition", Observation "observation");

/// Seriousness or gravity of the event.
///
/// `seriousness`, of the type token.
pub const SERIOUSNESS: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("seriousness");

/// in-progress | completed | entered-in-error | unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("status");

/// Research study that the subject is enrolled in.
///
/// `study`, of the type reference, to ResearchStudy.
pub const STUDY: Parameter<model::AdverseEvent, kind::Reference<StudyTargets>> =
    Parameter::new("study");
kind::targets!(StudyTargets: ResearchStudy "research-study");

/// Subject impacted by event.
///
/// `subject`, of the type reference, to Group, Patient, Practitioner, RelatedPerson.
pub const SUBJECT: Parameter<model::AdverseEvent, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Group "group", Patient "patient", Practitioner "practitioner",
    RelatedPerson "related-person"
}

/// Refers to the specific entity that caused the adverse event.
///
/// `substance`, of the type reference, to BiologicallyDerivedProduct, Device, Immunization,
/// Medication, MedicationAdministration, MedicationStatement, Procedure, ResearchStudy, Substance,
/// SubstanceDefinition.
pub const SUBSTANCE: Parameter<model::AdverseEvent, kind::Reference<SubstanceTargets>> =
    Parameter::new("substance");
kind::targets! {
    SubstanceTargets:
    BiologicallyDerivedProduct "biologically-derived-product", Device "device", Immunization "immunization",
    Medication "medication", MedicationAdministration "medication-administration", MedicationStatement "medication-statement",
    Procedure "procedure", ResearchStudy "research-study", Substance "substance",
    SubstanceDefinition "substance-definition"
}
