use crate::r4b::prelude::FhirCode;

/// Used to distinguish different roles a resource can play within a set of linked resources.
///
/// The value set `http://hl7.org/fhir/ValueSet/linkage-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/linkage-type",
    system = "http://hl7.org/fhir/linkage-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum LinkageType {
    /// The resource represents the "source of truth" (from the perspective of this Linkage
    /// resource) for the underlying event/condition/etc.
    Source,
    /// The resource represents an alternative view of the underlying event/condition/etc. The
    /// resource may still be actively maintained, even though it is not considered to be the source
    /// of truth.
    Alternate,
    /// The resource represents an obsolete record of the underlying event/condition/etc. It is not
    /// expected to be actively maintained.
    Historical,
}
