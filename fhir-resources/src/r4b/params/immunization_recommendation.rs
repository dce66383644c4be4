use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Date recommendation(s) created.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ImmunizationRecommendation, kind::Date> = Parameter::new("date");

/// Business identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ImmunizationRecommendation, kind::Token> =
    Parameter::new("identifier");

/// Patient observations supporting recommendation.
///
/// `information`, of the type reference.
pub const INFORMATION: Parameter<model::ImmunizationRecommendation, kind::Reference> =
    Parameter::new("information");

/// Who this profile is for.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ImmunizationRecommendation, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Vaccine recommendation status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ImmunizationRecommendation, kind::Token> =
    Parameter::new("status");

/// Past immunizations supporting recommendation.
///
/// `support`, of the type reference, to Immunization, ImmunizationEvaluation.
pub const SUPPORT: Parameter<model::ImmunizationRecommendation, kind::Reference<SupportTargets>> =
    Parameter::new("support");
kind::targets!(SupportTargets: Immunization "immunization", ImmunizationEvaluation "immunization-evaluation");

/// Disease to be immunized against.
///
/// `target-disease`, of the type token.
pub const TARGET_DISEASE: Parameter<model::ImmunizationRecommendation, kind::Token> =
    Parameter::new("target-disease");

/// Vaccine or vaccine group recommendation applies to.
///
/// `vaccine-type`, of the type token.
pub const VACCINE_TYPE: Parameter<model::ImmunizationRecommendation, kind::Token> =
    Parameter::new("vaccine-type");
