use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The medication for which this is an interaction.
///
/// `subject`, of the type reference, to Medication, MedicinalProduct, Substance.
pub const SUBJECT: Parameter<model::MedicinalProductInteraction, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Medication "medication", MedicinalProduct "medicinal-product", Substance "substance");
