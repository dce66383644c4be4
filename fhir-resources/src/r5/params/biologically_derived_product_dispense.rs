use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The identifier of the dispense.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::BiologicallyDerivedProductDispense, kind::Token> =
    Parameter::new("identifier");

/// The identity of a patient for whom to list dispenses.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<
    model::BiologicallyDerivedProductDispense,
    kind::Reference<PatientTargets>,
> = Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The identity of a patient for whom to list dispenses.
///
/// `performer`, of the type reference, to Practitioner.
pub const PERFORMER: Parameter<
    model::BiologicallyDerivedProductDispense,
    kind::Reference<PerformerTargets>,
> = Parameter::new("performer");
kind::targets!(PerformerTargets: Practitioner "practitioner");

/// Search for products that match this code.
///
/// `product`, of the type reference, to BiologicallyDerivedProduct.
pub const PRODUCT: Parameter<
    model::BiologicallyDerivedProductDispense,
    kind::Reference<ProductTargets>,
> = Parameter::new("product");
kind::targets!(ProductTargets: BiologicallyDerivedProduct "biologically-derived-product");

/// The status of the dispense.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::BiologicallyDerivedProductDispense, kind::Token> =
    Parameter::new("status");
