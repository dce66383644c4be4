use crate::r4b::prelude::FhirCode;

/// Identifies the purpose of the naming system.
///
/// The value set `http://hl7.org/fhir/ValueSet/namingsystem-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/namingsystem-type",
    system = "http://hl7.org/fhir/namingsystem-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum NamingSystemType {
    /// The naming system is used to define concepts and symbols to represent those concepts; e.g.
    /// UCUM, LOINC, NDC code, local lab codes, etc.
    Codesystem,
    /// The naming system is used to manage identifiers (e.g. license numbers, order numbers, etc.).
    Identifier,
    /// The naming system is used as the root for other identifiers and naming systems.
    Root,
}
