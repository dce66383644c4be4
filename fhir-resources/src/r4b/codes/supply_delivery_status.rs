use crate::r4b::prelude::FhirCode;

/// Status of the supply delivery.
///
/// The value set `http://hl7.org/fhir/ValueSet/supplydelivery-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/supplydelivery-status",
    system = "http://hl7.org/fhir/supplydelivery-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SupplyDeliveryStatus {
    /// Supply has been requested, but not delivered.
    InProgress,
    /// Supply has been delivered ("completed").
    Completed,
    /// Delivery was not completed.
    Abandoned,
    /// This electronic record should never have existed, though it is possible that real-world
    /// decisions were based on it.
    EnteredInError,
}
