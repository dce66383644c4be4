use crate::r4b::prelude::FhirCode;

/// Indicates the potential degree of impact of the identified issue on the patient.
///
/// The value set `http://hl7.org/fhir/ValueSet/detectedissue-severity`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/detectedissue-severity",
    system = "http://hl7.org/fhir/detectedissue-severity",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DetectedIssueSeverity {
    /// Indicates the issue may be life-threatening or has the potential to cause permanent injury.
    High,
    /// Indicates the issue may result in noticeable adverse consequences but is unlikely to be
    /// life-threatening or cause permanent injury.
    Moderate,
    /// Indicates the issue may result in some adverse consequences but is unlikely to substantially
    /// affect the situation of the subject.
    Low,
}
