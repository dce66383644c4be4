use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// A device that is integral to the medicinal product, in effect being considered as an "ingredient"
/// of the medicinal product.
///
/// `device`, of the type reference, to DeviceDefinition.
pub const DEVICE: Parameter<model::AdministrableProductDefinition, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: DeviceDefinition "device-definition");

/// The administrable dose form, i.e. the dose form of the final product after necessary
/// reconstitution or processing.
///
/// `dose-form`, of the type token.
pub const DOSE_FORM: Parameter<model::AdministrableProductDefinition, kind::Token> =
    Parameter::new("dose-form");

/// The medicinal product that this is an administrable form of.
///
/// `form-of`, of the type reference, to MedicinalProductDefinition.
pub const FORM_OF: Parameter<
    model::AdministrableProductDefinition,
    kind::Reference<FormOfTargets>,
> = Parameter::new("form-of");
kind::targets!(FormOfTargets: MedicinalProductDefinition "medicinal-product-definition");

/// An identifier for the administrable product.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::AdministrableProductDefinition, kind::Token> =
    Parameter::new("identifier");

/// The ingredients of this administrable medicinal product.
///
/// `ingredient`, of the type token.
pub const INGREDIENT: Parameter<model::AdministrableProductDefinition, kind::Token> =
    Parameter::new("ingredient");

/// The manufactured item(s) that this administrable product is produced from.
///
/// `manufactured-item`, of the type reference, to ManufacturedItemDefinition.
pub const MANUFACTURED_ITEM: Parameter<
    model::AdministrableProductDefinition,
    kind::Reference<ManufacturedItemTargets>,
> = Parameter::new("manufactured-item");
kind::targets!(ManufacturedItemTargets: ManufacturedItemDefinition "manufactured-item-definition");

/// Coded expression for the route.
///
/// `route`, of the type token.
pub const ROUTE: Parameter<model::AdministrableProductDefinition, kind::Token> =
    Parameter::new("route");

/// The status of this administrable product.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::AdministrableProductDefinition, kind::Token> =
    Parameter::new("status");

/// Coded expression for the species.
///
/// `target-species`, of the type token.
pub const TARGET_SPECIES: Parameter<model::AdministrableProductDefinition, kind::Token> =
    Parameter::new("target-species");
