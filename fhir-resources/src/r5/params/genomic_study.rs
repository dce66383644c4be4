use crate::r5 as model;
use crate::search::{Parameter, kind};

/// What the genomic study analysis is about, when it is not about the subject of record.
///
/// `focus`, of the type reference.
pub const FOCUS: Parameter<model::GenomicStudy, kind::Reference> = Parameter::new("focus");

/// Identifiers for the Study.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::GenomicStudy, kind::Token> = Parameter::new("identifier");

/// Who the study is about.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::GenomicStudy, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The status of the study.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::GenomicStudy, kind::Token> = Parameter::new("status");

/// Who the study is about.
///
/// `subject`, of the type reference, to BiologicallyDerivedProduct, Group, NutritionProduct,
/// Patient, Substance.
pub const SUBJECT: Parameter<model::GenomicStudy, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    BiologicallyDerivedProduct "biologically-derived-product", Group "group", NutritionProduct "nutrition-product",
    Patient "patient", Substance "substance"
}
