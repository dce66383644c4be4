use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Start and end of participation.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ResearchSubject, kind::Date> = Parameter::new("date");

/// Business Identifier for research subject in a study.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ResearchSubject, kind::Token> = Parameter::new("identifier");

/// Who is part of study.
///
/// `individual`, of the type reference, to Patient.
pub const INDIVIDUAL: Parameter<model::ResearchSubject, kind::Reference<IndividualTargets>> =
    Parameter::new("individual");
kind::targets!(IndividualTargets: Patient "patient");

/// Who is part of study.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ResearchSubject, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// candidate | eligible | follow-up | ineligible | not-registered | off-study | on-study |
/// on-study-intervention | on-study-observation | pending-on-study | potential-candidate |
/// screening | withdrawn.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ResearchSubject, kind::Token> = Parameter::new("status");

/// Study subject is part of.
///
/// `study`, of the type reference, to ResearchStudy.
pub const STUDY: Parameter<model::ResearchSubject, kind::Reference<StudyTargets>> =
    Parameter::new("study");
kind::targets!(StudyTargets: ResearchStudy "research-study");
