use crate::r4b::prelude::FhirCode;

/// Identifies the purpose for this identifier, if known .
///
/// The value set `http://hl7.org/fhir/ValueSet/identifier-use`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/identifier-use",
    system = "http://hl7.org/fhir/identifier-use",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum IdentifierUse {
    /// The identifier recommended for display and use in real-world interactions.
    Usual,
    /// The identifier considered to be most trusted for the identification of this item.
    Official,
    /// A temporary identifier.
    Temp,
    /// An identifier that was assigned in secondary use - it serves to identify the object in a
    /// relative context, but cannot be consistently assigned to the same object again in a
    /// different context.
    Secondary,
    /// The identifier id no longer considered valid, but may be relevant for search purposes.
    Old,
}
