use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Specific category assigned to the medication.
///
/// `classification`, of the type token.
pub const CLASSIFICATION: Parameter<model::MedicationKnowledge, kind::Token> =
    Parameter::new("classification");

/// The type of category for the medication (for example, therapeutic classification, therapeutic
/// sub-classification).
///
/// `classification-type`, of the type token.
pub const CLASSIFICATION_TYPE: Parameter<model::MedicationKnowledge, kind::Token> =
    Parameter::new("classification-type");

/// Code that identifies this medication.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::MedicationKnowledge, kind::Token> = Parameter::new("code");

/// powder | tablets | capsule +.
///
/// `doseform`, of the type token.
pub const DOSEFORM: Parameter<model::MedicationKnowledge, kind::Token> = Parameter::new("doseform");

/// Medication(s) or substance(s) contained in the medication.
///
/// `ingredient`, of the type reference, to Substance.
pub const INGREDIENT: Parameter<model::MedicationKnowledge, kind::Reference<IngredientTargets>> =
    Parameter::new("ingredient");
kind::targets!(IngredientTargets: Substance "substance");

/// Medication(s) or substance(s) contained in the medication.
///
/// `ingredient-code`, of the type token.
pub const INGREDIENT_CODE: Parameter<model::MedicationKnowledge, kind::Token> =
    Parameter::new("ingredient-code");

/// Manufacturer of the item.
///
/// `manufacturer`, of the type reference, to Organization.
pub const MANUFACTURER: Parameter<
    model::MedicationKnowledge,
    kind::Reference<ManufacturerTargets>,
> = Parameter::new("manufacturer");
kind::targets!(ManufacturerTargets: Organization "organization");

/// Name of the reviewing program.
///
/// `monitoring-program-name`, of the type token.
pub const MONITORING_PROGRAM_NAME: Parameter<model::MedicationKnowledge, kind::Token> =
    Parameter::new("monitoring-program-name");

/// Type of program under which the medication is monitored.
///
/// `monitoring-program-type`, of the type token.
pub const MONITORING_PROGRAM_TYPE: Parameter<model::MedicationKnowledge, kind::Token> =
    Parameter::new("monitoring-program-type");

/// Associated documentation about the medication.
///
/// `monograph`, of the type reference, to DocumentReference, Media.
pub const MONOGRAPH: Parameter<model::MedicationKnowledge, kind::Reference<MonographTargets>> =
    Parameter::new("monograph");
kind::targets!(MonographTargets: DocumentReference "document-reference", Media "media");

/// The category of medication document.
///
/// `monograph-type`, of the type token.
pub const MONOGRAPH_TYPE: Parameter<model::MedicationKnowledge, kind::Token> =
    Parameter::new("monograph-type");

/// The source or owner for the price information.
///
/// `source-cost`, of the type token.
pub const SOURCE_COST: Parameter<model::MedicationKnowledge, kind::Token> =
    Parameter::new("source-cost");

/// active | inactive | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::MedicationKnowledge, kind::Token> = Parameter::new("status");
