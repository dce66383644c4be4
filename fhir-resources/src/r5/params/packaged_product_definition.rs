use crate::r5 as model;
use crate::search::{Parameter, kind};

/// A biologically derived product within this packaged product.
///
/// `biological`, of the type reference, to BiologicallyDerivedProduct, DeviceDefinition,
/// ManufacturedItemDefinition, NutritionProduct, PackagedProductDefinition.
pub const BIOLOGICAL: Parameter<
    model::PackagedProductDefinition,
    kind::Reference<BiologicalTargets>,
> = Parameter::new("biological");
kind::targets! {
    BiologicalTargets:
    BiologicallyDerivedProduct "biologically-derived-product", DeviceDefinition "device-definition", ManufacturedItemDefinition "manufactured-item-definition",
    NutritionProduct "nutrition-product", PackagedProductDefinition "packaged-product-definition"
}

/// Any of the contained items within this packaged product.
///
/// `contained-item`, of the type reference, to BiologicallyDerivedProduct, DeviceDefinition,
/// ManufacturedItemDefinition, NutritionProduct, PackagedProductDefinition.
pub const CONTAINED_ITEM: Parameter<
    model::PackagedProductDefinition,
    kind::Reference<ContainedItemTargets>,
> = Parameter::new("contained-item");
kind::targets! {
    ContainedItemTargets:
    BiologicallyDerivedProduct "biologically-derived-product", DeviceDefinition "device-definition", ManufacturedItemDefinition "manufactured-item-definition",
    NutritionProduct "nutrition-product", PackagedProductDefinition "packaged-product-definition"
}

/// A device within this packaged product.
///
/// `device`, of the type reference, to BiologicallyDerivedProduct, DeviceDefinition,
/// ManufacturedItemDefinition, NutritionProduct, PackagedProductDefinition.
pub const DEVICE: Parameter<model::PackagedProductDefinition, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets! {
    DeviceTargets:
    BiologicallyDerivedProduct "biologically-derived-product", DeviceDefinition "device-definition", ManufacturedItemDefinition "manufactured-item-definition",
    NutritionProduct "nutrition-product", PackagedProductDefinition "packaged-product-definition"
}

/// Unique identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::PackagedProductDefinition, kind::Token> =
    Parameter::new("identifier");

/// A manufactured item of medication within this packaged product.
///
/// `manufactured-item`, of the type reference, to BiologicallyDerivedProduct, DeviceDefinition,
/// ManufacturedItemDefinition, NutritionProduct, PackagedProductDefinition.
pub const MANUFACTURED_ITEM: Parameter<
    model::PackagedProductDefinition,
    kind::Reference<ManufacturedItemTargets>,
> = Parameter::new("manufactured-item");
kind::targets! {
    ManufacturedItemTargets:
    BiologicallyDerivedProduct "biologically-derived-product", DeviceDefinition "device-definition", ManufacturedItemDefinition "manufactured-item-definition",
    NutritionProduct "nutrition-product", PackagedProductDefinition "packaged-product-definition"
}

/// A manufactured item of medication within this packaged product.
///
/// `medication`, of the type reference, to BiologicallyDerivedProduct, DeviceDefinition,
/// ManufacturedItemDefinition, NutritionProduct, PackagedProductDefinition.
pub const MEDICATION: Parameter<
    model::PackagedProductDefinition,
    kind::Reference<MedicationTargets>,
> = Parameter::new("medication");
kind::targets! {
    MedicationTargets:
    BiologicallyDerivedProduct "biologically-derived-product", DeviceDefinition "device-definition", ManufacturedItemDefinition "manufactured-item-definition",
    NutritionProduct "nutrition-product", PackagedProductDefinition "packaged-product-definition"
}

/// A name for this package.
///
/// `name`, of the type token.
pub const NAME: Parameter<model::PackagedProductDefinition, kind::Token> = Parameter::new("name");

/// A nutrition product within this packaged product.
///
/// `nutrition`, of the type reference, to BiologicallyDerivedProduct, DeviceDefinition,
/// ManufacturedItemDefinition, NutritionProduct, PackagedProductDefinition.
pub const NUTRITION: Parameter<
    model::PackagedProductDefinition,
    kind::Reference<NutritionTargets>,
> = Parameter::new("nutrition");
kind::targets! {
    NutritionTargets:
    BiologicallyDerivedProduct "biologically-derived-product", DeviceDefinition "device-definition", ManufacturedItemDefinition "manufactured-item-definition",
    NutritionProduct "nutrition-product", PackagedProductDefinition "packaged-product-definition"
}

/// A complete packaged product within this packaged product.
///
/// `package`, of the type reference, to BiologicallyDerivedProduct, DeviceDefinition,
/// ManufacturedItemDefinition, NutritionProduct, PackagedProductDefinition.
pub const PACKAGE: Parameter<model::PackagedProductDefinition, kind::Reference<PackageTargets>> =
    Parameter::new("package");
kind::targets! {
    PackageTargets:
    BiologicallyDerivedProduct "biologically-derived-product", DeviceDefinition "device-definition", ManufacturedItemDefinition "manufactured-item-definition",
    NutritionProduct "nutrition-product", PackagedProductDefinition "packaged-product-definition"
}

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
