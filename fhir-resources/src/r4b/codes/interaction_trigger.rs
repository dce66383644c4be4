use crate::r4b::prelude::FhirCode;

/// FHIR RESTful interaction codes used for SubscriptionTopic trigger.
///
/// The value set `http://hl7.org/fhir/ValueSet/interaction-trigger`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/interaction-trigger",
    system = "http://hl7.org/fhir/restful-interaction",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum InteractionTrigger {
    /// Create a new resource with a server assigned id.
    Create,
    /// Update an existing resource by its id (or create it if it is new).
    Update,
    /// Delete a resource.
    Delete,
}
