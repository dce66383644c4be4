use crate::r4b::prelude::FhirCode;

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
    /// Update an existing resource by posting a set of changes to it.
    Patch,
    /// Delete a resource.
    Delete,
    /// Retrieve the change history for a particular resource.
    HistoryInstance,
    /// Retrieve the change history for all resources of a particular type.
    HistoryType,
    /// Create a new resource with a server assigned id.
    Create,
    /// Search all resources of the specified type based on some filter criteria.
    SearchType,
}
