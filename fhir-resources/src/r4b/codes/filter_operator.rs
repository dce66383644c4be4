use crate::r4b::prelude::FhirCode;

/// The kind of operation to perform as a part of a property based filter.
///
/// The value set `http://hl7.org/fhir/ValueSet/filter-operator`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/filter-operator",
    system = "http://hl7.org/fhir/filter-operator",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum FilterOperator {
    /// The specified property of the code equals the provided value.
    #[fhir(rename = "=")]
    Equals,
    /// Includes all concept ids that have a transitive is-a relationship with the concept Id
    /// provided as the value, including the provided concept itself (include descendant codes and
    /// self).
    IsA,
    /// Includes all concept ids that have a transitive is-a relationship with the concept Id
    /// provided as the value, excluding the provided concept itself i.e. include descendant codes
    /// only).
    DescendentOf,
    /// The specified property of the code does not have an is-a relationship with the provided
    /// value.
    IsNotA,
    /// The specified property of the code matches the regex specified in the provided value.
    Regex,
    /// The specified property of the code is in the set of codes or concepts specified in the
    /// provided value (comma separated list).
    In,
    /// The specified property of the code is not in the set of codes or concepts specified in the
    /// provided value (comma separated list).
    NotIn,
    /// Includes all concept ids that have a transitive is-a relationship from the concept Id
    /// provided as the value, including the provided concept itself (i.e. include ancestor codes
    /// and self).
    Generalizes,
    /// The specified property of the code has at least one value (if the specified value is true;
    /// if the specified value is false, then matches when the specified property of the code has no
    /// values).
    Exists,
}
