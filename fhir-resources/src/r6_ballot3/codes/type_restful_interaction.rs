use crate::r6_ballot3::prelude::FhirCode;

/// Operations supported by REST at the type or instance level.
///
/// The value set `http://hl7.org/fhir/ValueSet/type-restful-interaction`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/type-restful-interaction",
    system = "http://hl7.org/fhir/restful-interaction",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TypeRestfulInteraction {
    /// Read the current state of the resource.
    Read,
    /// Read the state of a specific version of the resource.
    Vread,
    /// Update an existing resource by its id (or create it if it is new).
    Update,
    /// Update an existing resource based on some identification criteria (or create it if it is
    /// new).
    UpdateConditional,
    /// Update an existing resource by posting a set of changes to it.
    Patch,
    /// Update an existing resource, based on some identification criteria, by posting a set of
    /// changes to it.
    PatchConditional,
    /// Delete a resource.
    Delete,
    /// Delete a single resource based on some identification criteria.
    DeleteConditionalSingle,
    /// Delete one or more resources based on some identification criteria.
    DeleteConditionalMultiple,
    /// Delete all historical versions of a resource.
    DeleteHistory,
    /// Delete a specific version of a resource.
    DeleteHistoryVersion,
    /// Retrieve the change history for a particular resource.
    HistoryInstance,
    /// Retrieve the change history for all resources of a particular type.
    HistoryType,
    /// Create a new resource with a server assigned id.
    Create,
    /// Create a new resource with a server assigned id if an equivalent resource does not already
    /// exist.
    CreateConditional,
    /// Search all resources of the specified type based on some filter criteria.
    SearchType,
}
