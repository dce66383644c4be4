use crate::r4b::prelude::FhirCode;

/// Indicates the state of the consent.
///
/// The value set `http://hl7.org/fhir/ValueSet/consent-state-codes`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/consent-state-codes",
    system = "http://hl7.org/fhir/consent-state-codes",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConsentState {
    /// The consent is in development or awaiting use but is not yet intended to be acted upon.
    Draft,
    /// The consent has been proposed but not yet agreed to by all parties.
    Proposed,
    /// The consent is to be followed and enforced.
    Active,
    /// The consent has been rejected by one or more of the parties.
    Rejected,
    /// The consent is terminated or replaced.
    Inactive,
    /// The consent was created wrongly (e.g. wrong patient) and should be ignored.
    EnteredInError,
}
