use crate::r4b::prelude::FhirCode;

/// MedicationRequest Intent Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/medicationrequest-intent`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/medicationrequest-intent",
    system = "http://hl7.org/fhir/CodeSystem/medicationrequest-intent",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MedicationRequestIntent {
    /// The request is a suggestion made by someone/something that doesn't have an intention to
    /// ensure it occurs and without providing an authorization to act.
    Proposal,
    /// The request represents an intention to ensure something occurs without providing an
    /// authorization for others to act.
    Plan,
    /// The request represents a request/demand and authorization for action.
    Order,
    /// The request represents the original authorization for the medication request.
    OriginalOrder,
    /// The request represents an automatically generated supplemental authorization for action
    /// based on a parent authorization together with initial results of the action taken against
    /// that parent authorization..
    ReflexOrder,
    /// The request represents the view of an authorization instantiated by a fulfilling system
    /// representing the details of the fulfiller's intention to act upon a submitted order.
    FillerOrder,
    /// The request represents an instance for the particular order, for example a medication
    /// administration record.
    InstanceOrder,
    /// The request represents a component or option for a RequestGroup that establishes timing,
    /// conditionality and/or other constraints among a set of requests.
    Option,
}
