use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Date the evaluation was generated.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ImmunizationEvaluation, kind::Date> = Parameter::new("date");

/// The status of the dose relative to published recommendations.
///
/// `dose-status`, of the type token.
pub const DOSE_STATUS: Parameter<model::ImmunizationEvaluation, kind::Token> =
    Parameter::new("dose-status");

/// ID of the evaluation.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ImmunizationEvaluation, kind::Token> =
    Parameter::new("identifier");

/// The vaccine administration event being evaluated.
///
/// `immunization-event`, of the type reference, to Immunization.
pub const IMMUNIZATION_EVENT: Parameter<
    model::ImmunizationEvaluation,
    kind::Reference<ImmunizationEventTargets>,
> = Parameter::new("immunization-event");
kind::targets!(ImmunizationEventTargets: Immunization "immunization");

/// The patient being evaluated.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ImmunizationEvaluation, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Immunization evaluation status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ImmunizationEvaluation, kind::Token> = Parameter::new("status");

/// The vaccine preventable disease being evaluated against.
///
/// `target-disease`, of the type token.
pub const TARGET_DISEASE: Parameter<model::ImmunizationEvaluation, kind::Token> =
    Parameter::new("target-disease");
