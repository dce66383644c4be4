use crate::r6_ballot3::prelude::FhirCode;

/// Which type a compartment definition describes.
///
/// The value set `http://hl7.org/fhir/ValueSet/compartment-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/compartment-type",
    system = "http://hl7.org/fhir/compartment-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CompartmentType {
    /// The compartment definition is for the patient compartment.
    #[fhir(rename = "Patient")]
    Patient,
    /// The compartment definition is for the encounter compartment.
    #[fhir(rename = "Encounter")]
    Encounter,
    /// The compartment definition is for the related-person compartment.
    #[fhir(rename = "RelatedPerson")]
    RelatedPerson,
    /// The compartment definition is for the practitioner compartment.
    #[fhir(rename = "Practitioner")]
    Practitioner,
    /// The compartment definition is for the device compartment.
    #[fhir(rename = "Device")]
    Device,
    /// The compartment definition is for the episodeofcare compartment.
    #[fhir(rename = "EpisodeOfCare")]
    EpisodeOfCare,
}
