use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The situation that is being documented as contraindicating against this item, as a code.
///
/// `contraindication`, of the type token.
pub const CONTRAINDICATION: Parameter<model::ClinicalUseDefinition, kind::Token> =
    Parameter::new("contraindication");

/// The situation that is being documented as contraindicating against this item, as a reference.
///
/// `contraindication-reference`, of the type reference.
pub const CONTRAINDICATION_REFERENCE: Parameter<model::ClinicalUseDefinition, kind::Reference> =
    Parameter::new("contraindication-reference");

/// The situation in which the undesirable effect may manifest, as a code.
///
/// `effect`, of the type token.
pub const EFFECT: Parameter<model::ClinicalUseDefinition, kind::Token> = Parameter::new("effect");

/// The situation in which the undesirable effect may manifest, as a reference.
///
/// `effect-reference`, of the type reference.
pub const EFFECT_REFERENCE: Parameter<model::ClinicalUseDefinition, kind::Reference> =
    Parameter::new("effect-reference");

/// Business identifier for this issue.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ClinicalUseDefinition, kind::Token> =
    Parameter::new("identifier");

/// The situation that is being documented as an indicaton for this item, as a code.
///
/// `indication`, of the type token.
pub const INDICATION: Parameter<model::ClinicalUseDefinition, kind::Token> =
    Parameter::new("indication");

/// The situation that is being documented as an indicaton for this item, as a reference.
///
/// `indication-reference`, of the type reference.
pub const INDICATION_REFERENCE: Parameter<model::ClinicalUseDefinition, kind::Reference> =
    Parameter::new("indication-reference");

/// The type of the interaction e.g. drug-drug interaction, drug-food interaction, drug-lab test
/// interaction.
///
/// `interaction`, of the type token.
pub const INTERACTION: Parameter<model::ClinicalUseDefinition, kind::Token> =
    Parameter::new("interaction");

/// The medicinal product for which this is a clinical usage issue.
///
/// `product`, of the type reference, to MedicinalProductDefinition.
pub const PRODUCT: Parameter<model::ClinicalUseDefinition, kind::Reference<ProductTargets>> =
    Parameter::new("product");
kind::targets!(ProductTargets: MedicinalProductDefinition "medicinal-product-definition");

/// The resource for which this is a clinical usage issue.
///
/// `subject`, of the type reference, to ActivityDefinition, Device, DeviceDefinition, Medication,
/// MedicinalProductDefinition, PlanDefinition, Substance.
pub const SUBJECT: Parameter<model::ClinicalUseDefinition, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    ActivityDefinition "activity-definition", Device "device", DeviceDefinition "device-definition",
    Medication "medication", MedicinalProductDefinition "medicinal-product-definition", PlanDefinition "plan-definition",
    Substance "substance"
}

/// indication | contraindication | interaction | undesirable-effect | warning.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::ClinicalUseDefinition, kind::Token> = Parameter::new("type");
