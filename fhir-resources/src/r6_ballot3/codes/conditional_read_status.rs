use crate::r6_ballot3::prelude::FhirCode;

/// A code that indicates how the server supports conditional read.
///
/// The value set `http://hl7.org/fhir/ValueSet/conditional-read-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/conditional-read-status",
    system = "http://hl7.org/fhir/conditional-read-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConditionalReadStatus {
    /// No support for conditional reads.
    NotSupported,
    /// Conditional reads are supported, but only with the If-Modified-Since HTTP Header.
    ModifiedSince,
    /// Conditional reads are supported, but only with the If-None-Match HTTP Header.
    NotMatch,
    /// Conditional reads are supported, with both If-Modified-Since and If-None-Match HTTP Headers.
    FullSupport,
}
