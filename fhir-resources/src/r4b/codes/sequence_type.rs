use crate::r4b::prelude::FhirCode;

/// Type if a sequence -- DNA, RNA, or amino acid sequence.
///
/// The value set `http://hl7.org/fhir/ValueSet/sequence-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/sequence-type",
    system = "http://hl7.org/fhir/sequence-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SequenceType {
    /// Amino acid sequence.
    Aa,
    /// DNA Sequence.
    Dna,
    /// RNA Sequence.
    Rna,
}
