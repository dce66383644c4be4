use crate::r5::prelude::FhirCode;

/// The verification status to support or decline the clinical status of the condition or diagnosis.
///
/// The value set `http://hl7.org/fhir/ValueSet/condition-ver-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/condition-ver-status",
    system = "http://terminology.hl7.org/CodeSystem/condition-ver-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConditionVerificationStatus {
    /// Unconfirmed.
    Unconfirmed,
    /// Provisional.
    Provisional,
    /// Differential.
    Differential,
    /// Confirmed.
    Confirmed,
    /// Refuted.
    Refuted,
    /// Entered in Error.
    EnteredInError,
}
