use crate::r5 as model;
use crate::search::{Parameter, kind};

/// What the molecular sequence is about, when it is not about the subject of record.
///
/// `focus`, of the type reference.
pub const FOCUS: Parameter<model::MolecularSequence, kind::Reference> = Parameter::new("focus");

/// The unique identity for a particular sequence.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MolecularSequence, kind::Token> =
    Parameter::new("identifier");

/// The subject that the sequence is about.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::MolecularSequence, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The subject that the sequence is about.
///
/// `subject`, of the type reference, to BiologicallyDerivedProduct, Group, NutritionProduct,
/// Patient, Substance.
pub const SUBJECT: Parameter<model::MolecularSequence, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    BiologicallyDerivedProduct "biologically-derived-product", Group "group", NutritionProduct "nutrition-product",
    Patient "patient", Substance "substance"
}

/// Amino Acid Sequence/ DNA Sequence / RNA Sequence.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::MolecularSequence, kind::Token> = Parameter::new("type");
