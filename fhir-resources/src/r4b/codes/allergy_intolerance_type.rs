use crate::r4b::prelude::FhirCode;

/// Identification of the underlying physiological mechanism for a Reaction Risk.
///
/// The value set `http://hl7.org/fhir/ValueSet/allergy-intolerance-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/allergy-intolerance-type",
    system = "http://hl7.org/fhir/allergy-intolerance-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AllergyIntoleranceType {
    /// A propensity for hypersensitive reaction(s) to a substance.
    Allergy,
    /// A propensity for adverse reactions to a substance that is not judged to be allergic or "allergy-like".
    Intolerance,
}
