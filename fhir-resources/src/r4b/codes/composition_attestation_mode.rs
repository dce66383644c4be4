use crate::r4b::prelude::FhirCode;

/// The way in which a person authenticated a composition.
///
/// The value set `http://hl7.org/fhir/ValueSet/composition-attestation-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/composition-attestation-mode",
    system = "http://hl7.org/fhir/composition-attestation-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CompositionAttestationMode {
    /// The person authenticated the content in their personal capacity.
    Personal,
    /// The person authenticated the content in their professional capacity.
    Professional,
    /// The person authenticated the content and accepted legal responsibility for its content.
    Legal,
    /// The organization authenticated the content as consistent with their policies and procedures.
    Official,
}
