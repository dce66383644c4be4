use crate::r4b::prelude::FhirCode;

/// How the issue affects the success of the action.
///
/// The value set `http://hl7.org/fhir/ValueSet/issue-severity`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/issue-severity",
    system = "http://hl7.org/fhir/issue-severity",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum IssueSeverity {
    /// The issue caused the action to fail and no further checking could be performed.
    Fatal,
    /// The issue is sufficiently important to cause the action to fail.
    Error,
    /// The issue is not important enough to cause the action to fail but may cause it to be
    /// performed suboptimally or in a way that is not as desired.
    Warning,
    /// The issue has no relation to the degree of success of the action.
    Information,
}
