use crate::r6_ballot3::prelude::FhirCode;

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
    /// The consent is to be followed and enforced.
    Active,
    /// The consent is terminated or replaced.
    Inactive,
    /// The consent development has been terminated prior to completion.
    NotDone,
    /// The consent was created wrongly (e.g. wrong patient) and should be ignored.
    EnteredInError,
    /// The resource is in an indeterminate state.
    Unknown,
}
