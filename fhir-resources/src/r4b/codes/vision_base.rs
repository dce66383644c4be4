use crate::r4b::prelude::FhirCode;

/// A coded concept listing the base codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/vision-base-codes`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/vision-base-codes",
    system = "http://hl7.org/fhir/vision-base-codes",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum VisionBase {
    /// top.
    Up,
    /// bottom.
    Down,
    /// inner edge.
    In,
    /// outer edge.
    Out,
}
