use crate::r5::prelude::FhirCode;

/// The status of the InventoryReport.
///
/// The value set `http://hl7.org/fhir/ValueSet/inventoryreport-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/inventoryreport-status",
    system = "http://hl7.org/fhir/inventoryreport-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum InventoryReportStatus {
    /// The existence of the report is registered, but it is still without content or only some
    /// preliminary content.
    Draft,
    /// The inventory report has been requested but there is no data available.
    Requested,
    /// This report is submitted as current.
    Active,
    /// The report has been withdrawn following a previous final release.
    EnteredInError,
}
