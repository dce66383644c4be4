use crate::r4b::prelude::FhirCode;

/// Type for quality report.
///
/// The value set `http://hl7.org/fhir/ValueSet/quality-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/quality-type",
    system = "http://hl7.org/fhir/quality-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum QualityType {
    /// INDEL Comparison.
    Indel,
    /// SNP Comparison.
    Snp,
    /// UNKNOWN Comparison.
    Unknown,
}
