use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Bodystructure identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::BodyStructure, kind::Token> = Parameter::new("identifier");

/// Body site.
///
/// `location`, of the type token.
pub const LOCATION: Parameter<model::BodyStructure, kind::Token> = Parameter::new("location");

/// Kind of Structure.
///
/// `morphology`, of the type token.
pub const MORPHOLOGY: Parameter<model::BodyStructure, kind::Token> = Parameter::new("morphology");

/// Who this is about.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::BodyStructure, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");
