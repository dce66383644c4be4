use crate::r6_ballot3::prelude::FhirCode;

/// How a server supports global language packs.
///
/// The value set `http://hl7.org/fhir/ValueSet/global-langpack-support`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/global-langpack-support",
    system = "http://hl7.org/fhir/global-langpack-support",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GlobalLangPackSupport {
    /// Language Packs are not supported at all.
    NotSupported,
    /// The server supports language packs, but only when the value set asks for them, or they are
    /// requested explicitly by parameter.
    Explicit,
    /// Language Packs marked as 'global language packs' are automatically in scope when the
    /// relevant language is requested.
    Implicit,
}
