use crate::r5::prelude::FhirCode;

/// BiologicallyDerivedProductDispense Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/biologicallyderivedproductdispense-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/biologicallyderivedproductdispense-status",
    system = "http://hl7.org/fhir/biologicallyderivedproductdispense-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum BiologicallyDerivedProductDispenseStatus {
    /// The dispense process has started but not yet completed.
    Preparation,
    /// The dispense process is in progress.
    InProgress,
    /// The requested product has been allocated and is ready for transport.
    Allocated,
    /// The dispensed product has been picked up.
    Issued,
    /// The dispense could not be completed.
    Unfulfilled,
    /// The dispensed product was returned.
    Returned,
    /// The dispense was entered in error and therefore nullified.
    EnteredInError,
    /// The authoring system does not know which of the status values applies for this dispense.
    Unknown,
}
