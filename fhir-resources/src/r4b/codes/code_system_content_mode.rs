use crate::r4b::prelude::FhirCode;

/// The extent of the content of the code system (the concepts and codes it defines) are represented
/// in a code system resource.
///
/// The value set `http://hl7.org/fhir/ValueSet/codesystem-content-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/codesystem-content-mode",
    system = "http://hl7.org/fhir/codesystem-content-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CodeSystemContentMode {
    /// None of the concepts defined by the code system are included in the code system resource.
    NotPresent,
    /// A few representative concepts are included in the code system resource.
    Example,
    /// A subset of the code system concepts are included in the code system resource.
    Fragment,
    /// All the concepts defined by the code system are included in the code system resource.
    Complete,
    /// The resource doesn't define any new concepts; it just provides additional designations and
    /// properties to another code system.
    Supplement,
}
