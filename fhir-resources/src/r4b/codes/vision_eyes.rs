use crate::r4b::prelude::FhirCode;

/// A coded concept listing the eye codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/vision-eye-codes`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/vision-eye-codes",
    system = "http://hl7.org/fhir/vision-eye-codes",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum VisionEyes {
    /// Right Eye.
    Right,
    /// Left Eye.
    Left,
}
