use crate::r4b::prelude::FhirCode;

/// FHIR search modifiers allowed for use in Subscriptions and SubscriptionTopics.
///
/// The value set `http://hl7.org/fhir/ValueSet/subscription-search-modifier`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/subscription-search-modifier",
    system = "http://terminology.hl7.org/CodeSystem/subscription-search-modifier",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SubscriptionSearchModifier {
    /// Used to match a value according to FHIR Search rules (e.g., Patient/123, Encounter/2002).
    #[fhir(rename = "=")]
    V,
    /// The value for the parameter in the resource is equal to the provided value.
    Eq,
    /// The value for the parameter in the resource is not equal to the provided value.
    Ne,
    /// The value for the parameter in the resource is greater than the provided value.
    Gt,
    /// The value for the parameter in the resource is less than the provided value.
    Lt,
    /// The value for the parameter in the resource is greater or equal to the provided value.
    Ge,
    /// The value for the parameter in the resource is less or equal to the provided value.
    Le,
    /// The value for the parameter in the resource starts after the provided value.
    Sa,
    /// The value for the parameter in the resource ends before the provided value.
    Eb,
    /// The value for the parameter in the resource is approximately the same to the provided value.
    Ap,
    /// The search parameter is a concept with the form \[system\]|\[code\], and the search
    /// parameter tests whether the coding in a resource subsumes the specified search code.
    Above,
    /// The search parameter is a concept with the form \[system\]|\[code\], and the search
    /// parameter tests whether the coding in a resource is subsumed by the specified search code.
    Below,
    /// The search parameter is a member of a Group or List, or the search parameter is a URI (relative
    /// or absolute) that identifies a value set, and the search parameter tests whether the value
    /// is present in the specified Group, List, or Value Set.
    In,
    /// The search parameter is a member of a Group or List, or the search parameter is a URI (relative
    /// or absolute) that identifies a value set, and the search parameter tests whether the value
    /// is NOT present in the specified Group, List, or Value Set.
    NotIn,
    /// The search parameter has the format system|code|value, where the system and code refer to a
    /// Identifier.type.coding.system and .code, and match if any of the type codes match.
    OfType,
}
