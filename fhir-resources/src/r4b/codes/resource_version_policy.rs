use crate::r4b::prelude::FhirCode;

/// How the system supports versioning for a resource.
///
/// The value set `http://hl7.org/fhir/ValueSet/versioning-policy`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/versioning-policy",
    system = "http://hl7.org/fhir/versioning-policy",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ResourceVersionPolicy {
    /// VersionId meta-property is not supported (server) or used (client).
    NoVersion,
    /// VersionId meta-property is supported (server) or used (client).
    Versioned,
    /// VersionId must be correct for updates (server) or will be specified (If-match header) for
    /// updates (client).
    VersionedUpdate,
}
