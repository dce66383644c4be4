use crate::r6_ballot3::prelude::FhirCode;

/// A set of flags that defines how references are supported.
///
/// The value set `http://hl7.org/fhir/ValueSet/reference-handling-policy`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/reference-handling-policy",
    system = "http://hl7.org/fhir/reference-handling-policy",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ReferenceHandlingPolicy {
    /// The server supports and populates Literal references (i.e. using Reference.reference) where
    /// they are known (this code does not guarantee that all references are literal; see 'enforced').
    Literal,
    /// The server allows logical references (i.e. using Reference.identifier).
    Logical,
    /// The server will attempt to resolve logical references to literal references - i.e.
    /// converting Reference.identifier to Reference.reference (if resolution fails, the server may
    /// still accept resources; see logical).
    Resolves,
    /// The server enforces that references have integrity - e.g. it ensures that references can
    /// always be resolved.
    Enforced,
    /// The server does not support references that point to other servers.
    Local,
}
