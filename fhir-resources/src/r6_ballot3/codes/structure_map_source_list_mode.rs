use crate::r6_ballot3::prelude::FhirCode;

/// If field is a list, how to manage the source.
///
/// The value set `http://hl7.org/fhir/ValueSet/map-source-list-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/map-source-list-mode",
    system = "http://hl7.org/fhir/map-source-list-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum StructureMapSourceListMode {
    /// Only process this rule for the first in the list.
    First,
    /// Process this rule for all but the first.
    #[fhir(rename = "not_first")]
    NotFirst,
    /// Only process this rule for the last in the list.
    Last,
    /// Process this rule for all but the last.
    #[fhir(rename = "not_last")]
    NotLast,
    /// Only process this rule is there is only item.
    #[fhir(rename = "only_one")]
    OnlyOne,
}
