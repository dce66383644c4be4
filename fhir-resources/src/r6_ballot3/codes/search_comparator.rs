use crate::r6_ballot3::prelude::FhirCode;

/// What Search Comparator Codes are supported in search.
///
/// The value set `http://hl7.org/fhir/ValueSet/search-comparator`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/search-comparator",
    system = "http://hl7.org/fhir/search-comparator",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SearchComparator {
    /// the value for the parameter in the resource is equal to the provided value.
    Eq,
    /// the value for the parameter in the resource is not equal to the provided value.
    Ne,
    /// the value for the parameter in the resource is greater than the provided value.
    Gt,
    /// the value for the parameter in the resource is less than the provided value.
    Lt,
    /// the value for the parameter in the resource is greater or equal to the provided value.
    Ge,
    /// the value for the parameter in the resource is less or equal to the provided value.
    Le,
    /// the value for the parameter in the resource starts after the provided value.
    Sa,
    /// the value for the parameter in the resource ends before the provided value.
    Eb,
    /// the value for the parameter in the resource is approximately the same to the provided value.
    Ap,
}
