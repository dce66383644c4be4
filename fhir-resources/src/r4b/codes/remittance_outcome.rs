use crate::r4b::prelude::FhirCode;

/// The outcome of the processing.
///
/// The value set `http://hl7.org/fhir/ValueSet/remittance-outcome`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/remittance-outcome",
    system = "http://hl7.org/fhir/remittance-outcome",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum RemittanceOutcome {
    /// The Claim/Pre-authorization/Pre-determination has been received but processing has not
    /// begun.
    Queued,
    /// The processing completed without errors.
    Complete,
    /// The processing identified errors.
    Error,
    /// No errors have been detected and some of the adjudication has been performed.
    Partial,
}
