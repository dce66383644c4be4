use crate::r6_ballot3::prelude::FhirCode;

/// The lifecycle status of an artifact.
///
/// The value set `http://hl7.org/fhir/ValueSet/publication-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/publication-status",
    system = "http://hl7.org/fhir/publication-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum PublicationStatus {
    /// This resource is still under development and is not yet considered to be ready for normal
    /// use.
    Draft,
    /// This resource is ready for normal use.
    Active,
    /// This resource has been withdrawn or superseded and should no longer be used.
    Retired,
    /// The authoring system does not know which of the status values currently applies for this
    /// resource.
    Unknown,
}
