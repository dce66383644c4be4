use crate::r6_ballot3::prelude::FhirCode;

/// The outcome of the processing.
///
/// The value set `http://hl7.org/fhir/ValueSet/payment-outcome`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/payment-outcome",
    system = "http://hl7.org/fhir/payment-outcome",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum PaymentOutcome {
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
