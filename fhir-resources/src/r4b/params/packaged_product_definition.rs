use crate::r4b as model;
use crate::search::{Parameter, kind};

/// A biologically derived product within this packaged product.
///
/// `biological`, of the type reference.
pub const BIOLOGICAL: Parameter<model::PackagedProductDefinition, kind::Reference> =
    Parameter::new("biological");

/// Any of the contained items within this packaged product.
///
/// `contained-item`, of the type reference.
pub const CONTAINED_ITEM: Parameter<model::PackagedProductDefinition, kind::Reference> =
    Parameter::new("contained-item");

/// A device within this packaged product.
///
/// `device`, of the type reference.
pub const DEVICE: Parameter<model::PackagedProductDefinition, kind::Reference> =
    Parameter::new("device");

/// Unique identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::PackagedProductDefinition, kind::Token> =
    Parameter::new("identifier");

/// A manufactured item of medication within this packaged product.
///
/// `manufactured-item`, of the type reference.
pub const MANUFACTURED_ITEM: Parameter<model::PackagedProductDefinition, kind::Reference> =
    Parameter::new("manufactured-item");

/// A manufactured item of medication within this packaged product.
///
/// `medication`, of the type reference.
pub const MEDICATION: Parameter<model::PackagedProductDefinition, kind::Reference> =
    Parameter::new("medication");

/// A name for this package.
///
/// `name`, of the type token.
pub const NAME: Parameter<model::PackagedProductDefinition, kind::Token> = Parameter::new("name");

/// A nutrition product within this packaged product.
///
/// `nutrition`, of the type reference.
pub const NUTRITION: Parameter<model::PackagedProductDefinition, kind::Reference> =
    Parameter::new("nutrition");

/// A complete packaged product within this packaged product.
///
/// `package`, of the type reference.
pub const PACKAGE: Parameter<model::PackagedProductDefinition, kind::Reference> =
    Parameter::new("package");

/// The product that this is a pack for.
///
/// `package-for`, of the type reference, to MedicinalProductDefinition.
pub const PACKAGE_FOR: Parameter<
    model::PackagedProductDefinition,
    kind::Reference<PackageForTargets>,
> = Parameter::new("package-for");
kind::targets!(PackageForTargets: MedicinalProductDefinition "medicinal-product-definition");

/// The status within the lifecycle of this item.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::PackagedProductDefinition, kind::Token> =
    Parameter::new("status");
