use crate::r4::prelude::FhirCode;

/// This value set includes Claim Processing Outcome codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/remittance-outcome`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/remittance-outcome",
    system = "http://hl7.org/fhir/remittance-outcome",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ClaimProcessing {
    /// The Claim/Pre-authorization/Pre-determination has been received but processing has not
    /// begun.
    Queued,
    /// The processing has completed without errors.
    Complete,
    /// One or more errors have been detected in the Claim.
    Error,
    /// No errors have been detected in the Claim and some of the adjudication has been performed.
    Partial,
}
