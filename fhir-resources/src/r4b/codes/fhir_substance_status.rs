use crate::r4b::prelude::FhirCode;

/// A code to indicate if the substance is actively used.
///
/// The value set `http://hl7.org/fhir/ValueSet/substance-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/substance-status",
    system = "http://hl7.org/fhir/substance-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum FhirSubstanceStatus {
    /// The substance is considered for use or reference.
    Active,
    /// The substance is considered for reference, but not for use.
    Inactive,
    /// The substance was entered in error.
    EnteredInError,
}
