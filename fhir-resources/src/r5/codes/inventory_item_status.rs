use crate::r5::prelude::FhirCode;

/// InventoryItem Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/inventoryitem-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/inventoryitem-status",
    system = "http://hl7.org/fhir/inventoryitem-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum InventoryItemStatus {
    /// The item is active and can be referenced.
    Active,
    /// The item is presently inactive - there may be references to it but the item is not expected
    /// to be used.
    Inactive,
    /// The item record was entered in error.
    EnteredInError,
    /// The item status has not been determined.
    Unknown,
}
