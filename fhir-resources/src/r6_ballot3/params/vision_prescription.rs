use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Return prescriptions written on this date.
///
/// `datewritten`, of the type date.
pub const DATEWRITTEN: Parameter<model::VisionPrescription, kind::Date> =
    Parameter::new("datewritten");

/// Return prescriptions with this encounter identifier.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::VisionPrescription, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Return prescriptions with this external identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::VisionPrescription, kind::Token> =
    Parameter::new("identifier");

/// The identity of a patient to list dispenses for.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::VisionPrescription, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Who authorized the vision prescription.
///
/// `prescriber`, of the type reference, to Practitioner, PractitionerRole.
pub const PRESCRIBER: Parameter<model::VisionPrescription, kind::Reference<PrescriberTargets>> =
    Parameter::new("prescriber");
kind::targets!(PrescriberTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The type of product being prescribed.
///
/// `product`, of the type token.
pub const PRODUCT: Parameter<model::VisionPrescription, kind::Token> = Parameter::new("product");

/// The status of the vision prescription.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::VisionPrescription, kind::Token> = Parameter::new("status");
