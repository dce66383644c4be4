use crate::r4b::prelude::FhirCode;

/// The use of a human name.
///
/// The value set `http://hl7.org/fhir/ValueSet/name-use`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/name-use",
    system = "http://hl7.org/fhir/name-use",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum NameUse {
    /// Known as/conventional/the one you normally use.
    Usual,
    /// The formal name as registered in an official (government) registry, but which name might not
    /// be commonly used.
    Official,
    /// A temporary name.
    Temp,
    /// A name that is used to address the person in an informal manner, but is not part of their
    /// formal or usual name.
    Nickname,
    /// Anonymous assigned name, alias, or pseudonym (used to protect a person's identity for
    /// privacy reasons).
    Anonymous,
    /// This name is no longer in use (or was never correct, but retained for records).
    Old,
    /// A name used prior to changing name because of marriage.
    Maiden,
}
