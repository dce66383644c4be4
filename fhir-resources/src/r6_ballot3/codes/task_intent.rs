use crate::r6_ballot3::prelude::FhirCode;

/// Distinguishes whether the task is a proposal, plan or full order.
///
/// The value set `http://hl7.org/fhir/ValueSet/task-intent`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/task-intent",
    system = "http://hl7.org/fhir/request-intent",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TaskIntent {
    /// The intent is not known.
    #[fhir(system = "http://hl7.org/fhir/task-intent")]
    Unknown,
    /// The request is a suggestion made by someone/something that does not have an intention to
    /// ensure it occurs and without providing an authorization to act.
    Proposal,
    /// The request represents an intention to ensure something occurs without providing an
    /// authorization for others to act.
    Plan,
    /// The request represents a request/demand and authorization for action by the requestor.
    Order,
    /// The request represents an original authorization for action.
    OriginalOrder,
    /// The request represents an automatically generated supplemental authorization for action
    /// based on a parent authorization together with initial results of the action taken against
    /// that parent authorization.
    ReflexOrder,
    /// The request represents the view of an authorization instantiated by a fulfilling system
    /// representing the details of the fulfiller's intention to act upon a submitted order.
    FillerOrder,
    /// An order created in fulfillment of a broader order that represents the authorization for a
    /// single activity occurrence.
    InstanceOrder,
    /// The request represents a component or option for a RequestOrchestration that establishes
    /// timing, conditionality and/or other constraints among a set of requests.
    Option,
}
