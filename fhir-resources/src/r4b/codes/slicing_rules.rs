use crate::r4b::prelude::FhirCode;

/// How slices are interpreted when evaluating an instance.
///
/// The value set `http://hl7.org/fhir/ValueSet/resource-slicing-rules`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/resource-slicing-rules",
    system = "http://hl7.org/fhir/resource-slicing-rules",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SlicingRules {
    /// No additional content is allowed other than that described by the slices in this profile.
    Closed,
    /// Additional content is allowed anywhere in the list.
    Open,
    /// Additional content is allowed, but only at the end of the list.
    #[fhir(rename = "openAtEnd")]
    OpenAtEnd,
}
