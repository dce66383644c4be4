use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The situation that is being documented as contraindicating against this item, as a code.
///
/// `contraindication`, of the type token.
pub const CONTRAINDICATION: Parameter<model::ClinicalUseDefinition, kind::Token> =
    Parameter::new("contraindication");

/// The situation that is being documented as contraindicating against this item, as a reference.
///
/// `contraindication-reference`, of the type reference, to ObservationDefinition.
pub const CONTRAINDICATION_REFERENCE: Parameter<
    model::ClinicalUseDefinition,
    kind::Reference<ContraindicationReferenceTargets>,
> = Parameter::new("contraindication-reference");
kind::targets!(ContraindicationReferenceTargets: ObservationDefinition "observation-definition");

/// The situation in which the undesirable effect may manifest, as a code.
///
/// `effect`, of the type token.
pub const EFFECT: Parameter<model::ClinicalUseDefinition, kind::Token> = Parameter::new("effect");

/// The situation in which the undesirable effect may manifest, as a reference.
///
/// `effect-reference`, of the type reference, to ObservationDefinition.
pub const EFFECT_REFERENCE: Parameter<
    model::ClinicalUseDefinition,
    kind::Reference<EffectReferenceTargets>,
> = Parameter::new("effect-reference");
kind::targets!(EffectReferenceTargets: ObservationDefinition "observation-definition");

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
/// `indication-reference`, of the type reference, to ObservationDefinition.
pub const INDICATION_REFERENCE: Parameter<
    model::ClinicalUseDefinition,
    kind::Reference<IndicationReferenceTargets>,
> = Parameter::new("indication-reference");
kind::targets!(IndicationReferenceTargets: ObservationDefinition "observation-definition");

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

/// Whether this is a current issue or one that has been retired etc.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ClinicalUseDefinition, kind::Token> = Parameter::new("status");

/// The resource for which this is a clinical usage issue.
///
/// `subject`, of the type reference, to ActivityDefinition, BiologicallyDerivedProduct, Device,
/// DeviceDefinition, Medication, MedicinalProductDefinition, NutritionProduct, PlanDefinition,
/// Substance.
pub const SUBJECT: Parameter<model::ClinicalUseDefinition, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    ActivityDefinition "activity-definition", BiologicallyDerivedProduct "biologically-derived-product", Device "device",
    DeviceDefinition "device-definition", Medication "medication", MedicinalProductDefinition "medicinal-product-definition",
    NutritionProduct "nutrition-product", PlanDefinition "plan-definition", Substance "substance"
}

/// indication | contraindication | interaction | undesirable-effect | warning.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::ClinicalUseDefinition, kind::Token> = Parameter::new("type");
