use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Type of module component to add to the diet.
///
/// `additive`, of the type token.
pub const ADDITIVE: Parameter<model::NutritionOrder, kind::Token> = Parameter::new("additive");

/// Return nutrition orders requested on this date.
///
/// `datetime`, of the type date.
pub const DATETIME: Parameter<model::NutritionOrder, kind::Date> = Parameter::new("datetime");

/// Return nutrition orders with this encounter identifier.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::NutritionOrder, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Type of enteral or infant formula.
///
/// `formula`, of the type token.
pub const FORMULA: Parameter<model::NutritionOrder, kind::Token> = Parameter::new("formula");

/// Composite Request ID.
///
/// `group-identifier`, of the type token.
pub const GROUP_IDENTIFIER: Parameter<model::NutritionOrder, kind::Token> =
    Parameter::new("group-identifier");

/// Return nutrition orders with this external identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::NutritionOrder, kind::Token> = Parameter::new("identifier");

/// Type of diet that can be consumed orally (i.e., take via the mouth).
///
/// `oraldiet`, of the type token.
pub const ORALDIET: Parameter<model::NutritionOrder, kind::Token> = Parameter::new("oraldiet");

/// The identity of the individual or set of individuals who requires the diet, formula or
/// nutritional supplement.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::NutritionOrder, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The identity of the provider who placed the nutrition order.
///
/// `requester`, of the type reference, to Practitioner, PractitionerRole.
pub const REQUESTER: Parameter<model::NutritionOrder, kind::Reference<RequesterTargets>> =
    Parameter::new("requester");
kind::targets!(RequesterTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Status of the nutrition order.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::NutritionOrder, kind::Token> = Parameter::new("status");

/// The identity of the individual or set of individuals who requires the diet, formula or
/// nutritional supplement.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::NutritionOrder, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");

/// Type of supplement product requested.
///
/// `supplement`, of the type token.
pub const SUPPLEMENT: Parameter<model::NutritionOrder, kind::Token> = Parameter::new("supplement");
