use crate::r4b as model;
use crate::search::{Parameter, kind};

/// actual | potential.
///
/// `actuality`, of the type token.
pub const ACTUALITY: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("actuality");

/// product-problem | product-quality | product-use-error | wrong-dose |
/// incorrect-prescribing-information | wrong-technique | wrong-route-of-administration | wrong-rate |
/// wrong-duration | wrong-time | expired-drug | medical-device-use-error |
/// problem-different-manufacturer | unsafe-physical-environment.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("category");

/// When the event occurred.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::AdverseEvent, kind::Date> = Parameter::new("date");

/// Type of the event itself in relation to the subject.
///
/// `event`, of the type token.
pub const EVENT: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("event");

/// Location where adverse event occurred.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::AdverseEvent, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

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
/// `resultingcondition`, of the type reference, to Condition.
pub const RESULTINGCONDITION: Parameter<
    model::AdverseEvent,
    kind::Reference<ResultingconditionTargets>,
> = Parameter::new("resultingcondition");
kind::targets!(ResultingconditionTargets: Condition "condition");

/// Seriousness of the event.
///
/// `seriousness`, of the type token.
pub const SERIOUSNESS: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("seriousness");

/// mild | moderate | severe.
///
/// `severity`, of the type token.
pub const SEVERITY: Parameter<model::AdverseEvent, kind::Token> = Parameter::new("severity");

/// AdverseEvent.study.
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
/// `substance`, of the type reference, to Device, Immunization, Medication,
/// MedicationAdministration, MedicationStatement, Procedure, Substance.
pub const SUBSTANCE: Parameter<model::AdverseEvent, kind::Reference<SubstanceTargets>> =
    Parameter::new("substance");
kind::targets! {
    SubstanceTargets:
    Device "device", Immunization "immunization", Medication "medication",
    MedicationAdministration "medication-administration", MedicationStatement "medication-statement", Procedure "procedure",
    Substance "substance"
}
