use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Search by identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::InventoryReport, kind::Token> = Parameter::new("identifier");

/// Search by items in inventory report.
///
/// `item`, of the type token.
pub const ITEM: Parameter<model::InventoryReport, kind::Token> = Parameter::new("item");

/// Search by items in inventory report.
///
/// `item-reference`, of the type reference, to BiologicallyDerivedProduct, Device, InventoryItem,
/// Medication, NutritionProduct.
pub const ITEM_REFERENCE: Parameter<model::InventoryReport, kind::Reference<ItemReferenceTargets>> =
    Parameter::new("item-reference");
kind::targets! {
    ItemReferenceTargets:
    BiologicallyDerivedProduct "biologically-derived-product", Device "device", InventoryItem "inventory-item",
    Medication "medication", NutritionProduct "nutrition-product"
}

/// Search by status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::InventoryReport, kind::Token> = Parameter::new("status");
