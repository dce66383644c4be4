use crate::r6_ballot3::prelude::FhirCode;

/// Indicates whether this flag is active and needs to be displayed to a user, or whether it is no
/// longer needed or was entered in error.
///
/// The value set `http://hl7.org/fhir/ValueSet/flag-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/flag-status",
    system = "http://hl7.org/fhir/flag-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum FlagStatus {
    /// A current flag that should be displayed to a user.
    Active,
    /// The flag no longer needs to be displayed.
    Inactive,
    /// The flag was added in error and should no longer be displayed.
    EnteredInError,
}
