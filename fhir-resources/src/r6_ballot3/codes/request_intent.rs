use crate::r6_ballot3::prelude::FhirCode;

/// Codes indicating the degree of authority/intentionality associated with a request.
///
/// The value set `http://hl7.org/fhir/ValueSet/request-intent`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/request-intent",
    system = "http://hl7.org/fhir/request-intent",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum RequestIntent {
    /// The request is a suggestion made by someone/something that does not have an intention to
    /// ensure it occurs and without providing an authorization to act.
    Proposal,
    /// The request is a solicitation from one party for an offer from another party for a service (e.g.
    /// a request for a provider to offer their services or a request to quote a price).
    SolicitOffer,
    /// The request is a response to a solicitation from another party for an offer for a service (e.g.
    /// a provider offering their services or providing a quote for a service).
    OfferResponse,
    /// The request represents an intention to ensure something occurs without providing an
    /// authorization for others to act.
    Plan,
    /// The request represents an instruction authored by a Patient or RelatedPerson.
    Directive,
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
