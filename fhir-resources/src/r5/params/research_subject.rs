use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Start and end of participation.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ResearchSubject, kind::Date> = Parameter::new("date");

/// Business Identifier for research subject in a study.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ResearchSubject, kind::Token> = Parameter::new("identifier");

/// Who or what is part of study.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ResearchSubject, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// draft | active | retired | unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ResearchSubject, kind::Token> = Parameter::new("status");

/// Study subject is part of.
///
/// `study`, of the type reference, to ResearchStudy.
pub const STUDY: Parameter<model::ResearchSubject, kind::Reference<StudyTargets>> =
    Parameter::new("study");
kind::targets!(StudyTargets: ResearchStudy "research-study");

/// Who or what is part of study.
///
/// `subject`, of the type reference, to BiologicallyDerivedProduct, Device, Group, Medication,
/// Patient, Specimen, Substance.
pub const SUBJECT: Parameter<model::ResearchSubject, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    BiologicallyDerivedProduct "biologically-derived-product", Device "device", Group "group",
    Medication "medication", Patient "patient", Specimen "specimen",
    Substance "substance"
}

/// candidate | eligible | follow-up | ineligible | not-registered | off-study | on-study |
/// on-study-intervention | on-study-observation | pending-on-study | potential-candidate |
/// screening | withdrawn.
///
/// `subject_state`, of the type token.
pub const SUBJECT_STATE: Parameter<model::ResearchSubject, kind::Token> =
    Parameter::new("subject_state");
