use crate::r6_ballot3::prelude::FhirCode;

/// Indicates whether a resource instance represents a specific location or a class of locations.
///
/// The value set `http://hl7.org/fhir/ValueSet/location-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/location-mode",
    system = "http://hl7.org/fhir/location-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum LocationMode {
    /// The Location resource represents a specific instance of a location (e.g. Operating Theatre 1A).
    Instance,
    /// The Location represents a class of locations (e.g. Any Operating Theatre) although this
    /// class of locations could be constrained within a specific boundary (such as organization, or
    /// parent location, address etc.).
    Kind,
}
