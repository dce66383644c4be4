use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Type of module component to add to the feeding.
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

/// Return nutrition orders with this external identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::NutritionOrder, kind::Token> = Parameter::new("identifier");

/// Instantiates FHIR protocol or definition.
///
/// `instantiates-canonical`, of the type reference, to ActivityDefinition, PlanDefinition.
pub const INSTANTIATES_CANONICAL: Parameter<
    model::NutritionOrder,
    kind::Reference<InstantiatesCanonicalTargets>,
> = Parameter::new("instantiates-canonical");
kind::targets!(InstantiatesCanonicalTargets: ActivityDefinition "activity-definition", PlanDefinition "plan-definition");

/// Instantiates external protocol or definition.
///
/// `instantiates-uri`, of the type uri.
pub const INSTANTIATES_URI: Parameter<model::NutritionOrder, kind::Uri> =
    Parameter::new("instantiates-uri");

/// Type of diet that can be consumed orally (i.e., take via the mouth).
///
/// `oraldiet`, of the type token.
pub const ORALDIET: Parameter<model::NutritionOrder, kind::Token> = Parameter::new("oraldiet");

/// The identity of the person who requires the diet, formula or nutritional supplement.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::NutritionOrder, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The identity of the provider who placed the nutrition order.
///
/// `provider`, of the type reference, to Practitioner, PractitionerRole.
pub const PROVIDER: Parameter<model::NutritionOrder, kind::Reference<ProviderTargets>> =
    Parameter::new("provider");
kind::targets!(ProviderTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Status of the nutrition order.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::NutritionOrder, kind::Token> = Parameter::new("status");

/// Type of supplement product requested.
///
/// `supplement`, of the type token.
pub const SUPPLEMENT: Parameter<model::NutritionOrder, kind::Token> = Parameter::new("supplement");
