use crate::r4b::prelude::FhirCode;

/// The type of contributor.
///
/// The value set `http://hl7.org/fhir/ValueSet/contributor-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/contributor-type",
    system = "http://hl7.org/fhir/contributor-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ContributorType {
    /// An author of the content of the module.
    Author,
    /// An editor of the content of the module.
    Editor,
    /// A reviewer of the content of the module.
    Reviewer,
    /// An endorser of the content of the module.
    Endorser,
}
