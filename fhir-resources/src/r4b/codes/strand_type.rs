use crate::r4b::prelude::FhirCode;

/// Type for strand.
///
/// The value set `http://hl7.org/fhir/ValueSet/strand-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/strand-type",
    system = "http://hl7.org/fhir/strand-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum StrandType {
    /// Watson strand of reference sequence.
    Watson,
    /// Crick strand of reference sequence.
    Crick,
}
