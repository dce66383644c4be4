use crate::r4b::prelude::FhirCode;

/// Type for orientation.
///
/// The value set `http://hl7.org/fhir/ValueSet/orientation-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/orientation-type",
    system = "http://hl7.org/fhir/orientation-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum OrientationType {
    /// Sense orientation of reference sequence.
    Sense,
    /// Antisense orientation of reference sequence.
    Antisense,
}
