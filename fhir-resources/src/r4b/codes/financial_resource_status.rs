use crate::r4b::prelude::FhirCode;

/// This value set includes Status codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/fm-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/fm-status",
    system = "http://hl7.org/fhir/fm-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum FinancialResourceStatus {
    /// The instance is currently in-force.
    Active,
    /// The instance is withdrawn, rescinded or reversed.
    Cancelled,
    /// A new instance the contents of which is not complete.
    Draft,
    /// The instance was entered in error.
    EnteredInError,
}
