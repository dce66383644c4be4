use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Body site excludedStructure structure.
///
/// `excluded_structure`, of the type token.
pub const EXCLUDED_STRUCTURE: Parameter<model::BodyStructure, kind::Token> =
    Parameter::new("excluded_structure");

/// Bodystructure identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::BodyStructure, kind::Token> = Parameter::new("identifier");

/// Body site includedStructure structure.
///
/// `included_structure`, of the type token.
pub const INCLUDED_STRUCTURE: Parameter<model::BodyStructure, kind::Token> =
    Parameter::new("included_structure");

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
