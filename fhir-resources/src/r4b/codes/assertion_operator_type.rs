use crate::r4b::prelude::FhirCode;

/// The type of operator to use for assertion.
///
/// The value set `http://hl7.org/fhir/ValueSet/assert-operator-codes`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/assert-operator-codes",
    system = "http://hl7.org/fhir/assert-operator-codes",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AssertionOperatorType {
    /// Default value.
    Equals,
    /// Not equals comparison.
    #[fhir(rename = "notEquals")]
    NotEquals,
    /// Compare value within a known set of values.
    In,
    /// Compare value not within a known set of values.
    #[fhir(rename = "notIn")]
    NotIn,
    /// Compare value to be greater than a known value.
    #[fhir(rename = "greaterThan")]
    GreaterThan,
    /// Compare value to be less than a known value.
    #[fhir(rename = "lessThan")]
    LessThan,
    /// Compare value is empty.
    Empty,
    /// Compare value is not empty.
    #[fhir(rename = "notEmpty")]
    NotEmpty,
    /// Compare value string contains a known value.
    Contains,
    /// Compare value string does not contain a known value.
    #[fhir(rename = "notContains")]
    NotContains,
    /// Evaluate the FHIRPath expression as a boolean condition.
    Eval,
}
