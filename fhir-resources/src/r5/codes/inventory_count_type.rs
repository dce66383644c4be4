use crate::r5::prelude::FhirCode;

/// The type of count.
///
/// The value set `http://hl7.org/fhir/ValueSet/inventoryreport-counttype`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/inventoryreport-counttype",
    system = "http://hl7.org/fhir/inventoryreport-counttype",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum InventoryCountType {
    /// The inventory report is a current absolute snapshot, i.e. it represents the quantities at
    /// hand.
    Snapshot,
    /// The inventory report is about the difference between a previous count and a current count,
    /// i.e. it represents the items that have been added/subtracted from inventory.
    Difference,
}
