use crate::r4b::prelude::FhirCode;

/// Indicates whether the location is still in use.
///
/// The value set `http://hl7.org/fhir/ValueSet/location-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/location-status",
    system = "http://hl7.org/fhir/location-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum LocationStatus {
    /// The location is operational.
    Active,
    /// The location is temporarily closed.
    Suspended,
    /// The location is no longer used.
    Inactive,
}
