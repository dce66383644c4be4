use crate::r4b::prelude::FhirCode;

/// Codes indicating the degree of authority/intentionality associated with a care plan.
///
/// The value set `http://hl7.org/fhir/ValueSet/care-plan-intent`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/care-plan-intent",
    system = "http://hl7.org/fhir/request-intent",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CarePlanIntent {
    /// The request is a suggestion made by someone/something that does not have an intention to
    /// ensure it occurs and without providing an authorization to act.
    Proposal,
    /// The request represents an intention to ensure something occurs without providing an
    /// authorization for others to act.
    Plan,
    /// The request represents a request/demand and authorization for action by a Practitioner.
    Order,
    /// The request represents a component or option for a RequestGroup that establishes timing,
    /// conditionality and/or other constraints among a set of requests.
    Option,
}
