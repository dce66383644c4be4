use crate::r6_ballot3::prelude::FhirCode;

/// This value set includes Claim Processing Outcome codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/claim-outcome`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/claim-outcome",
    system = "http://hl7.org/fhir/claim-outcome",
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
