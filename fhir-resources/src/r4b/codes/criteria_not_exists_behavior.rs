use crate::r4b::prelude::FhirCode;

/// Behavior a server can exhibit when a criteria state does not exist (e.g., state prior to a
/// create or after a delete).
///
/// The value set `http://hl7.org/fhir/ValueSet/subscriptiontopic-cr-behavior`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/subscriptiontopic-cr-behavior",
    system = "http://hl7.org/fhir/subscriptiontopic-cr-behavior",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CriteriaNotExistsBehavior {
    /// The requested conditional statement will pass if a matching state does not exist (e.g.,
    /// previous state during create).
    TestPasses,
    /// The requested conditional statement will fail if a matching state does not exist (e.g.,
    /// previous state during create).
    TestFails,
}
