use crate::r6_ballot3::prelude::FhirCode;

/// Indicates whether the account is available to be used.
///
/// The value set `http://hl7.org/fhir/ValueSet/account-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/account-status",
    system = "http://hl7.org/fhir/account-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AccountStatus {
    /// This account is active and may be used.
    Active,
    /// This account is inactive and should not be used to track financial information.
    Inactive,
    /// This instance should not have been part of this patient's medical record.
    EnteredInError,
    /// This account is on hold.
    OnHold,
    /// The account status is unknown.
    Unknown,
}
