use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The medication for which this is an indication.
///
/// `subject`, of the type reference, to Medication, MedicinalProduct.
pub const SUBJECT: Parameter<model::MedicinalProductIndication, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Medication "medication", MedicinalProduct "medicinal-product");
