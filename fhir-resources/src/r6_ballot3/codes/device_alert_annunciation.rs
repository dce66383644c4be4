use crate::r6_ballot3::prelude::FhirCode;

/// DeviceAlert Annunciation Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/devicealert-annunciation`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/devicealert-annunciation",
    system = "http://hl7.org/fhir/devicealert-annunciation",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceAlertAnnunciation {
    /// The signal is annunciated on or adjacent to the detecting device (e.g., at the bedside).
    Local,
    /// The signal is annunciated at a place away from the detecting device (e.g., at a nursing
    /// station).
    Remote,
}
