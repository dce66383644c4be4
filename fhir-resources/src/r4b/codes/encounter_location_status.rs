use crate::r4b::prelude::FhirCode;

/// The status of the location.
///
/// The value set `http://hl7.org/fhir/ValueSet/encounter-location-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/encounter-location-status",
    system = "http://hl7.org/fhir/encounter-location-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EncounterLocationStatus {
    /// The patient is planned to be moved to this location at some point in the future.
    Planned,
    /// The patient is currently at this location, or was between the period specified. A system may
    /// update these records when the patient leaves the location to either reserved, or completed.
    Active,
    /// This location is held empty for this patient.
    Reserved,
    /// The patient was at this location during the period specified. Not to be used when the
    /// patient is currently at the location.
    Completed,
}
