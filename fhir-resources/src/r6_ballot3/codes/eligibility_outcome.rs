use crate::r6_ballot3::prelude::FhirCode;

/// The outcome of the processing.
///
/// The value set `http://hl7.org/fhir/ValueSet/eligibility-outcome`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/eligibility-outcome",
    system = "http://hl7.org/fhir/eligibility-outcome",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EligibilityOutcome {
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
