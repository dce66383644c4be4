use crate::r6_ballot3::prelude::FhirCode;

/// Operations supported by REST at the system level.
///
/// The value set `http://hl7.org/fhir/ValueSet/system-restful-interaction`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/system-restful-interaction",
    system = "http://hl7.org/fhir/restful-interaction",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SystemRestfulInteraction {
    /// Update, create or delete a set of resources as a single transaction.
    Transaction,
    /// perform a set of a separate interactions in a single http operation.
    Batch,
    /// Search all resources based on some filter criteria.
    SearchSystem,
    /// Retrieve the change history for all resources on a system.
    HistorySystem,
}
