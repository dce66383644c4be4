use crate::r4b::prelude::FhirCode;

/// Indicates the purpose of a bundle - how it is intended to be used.
///
/// The value set `http://hl7.org/fhir/ValueSet/bundle-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/bundle-type",
    system = "http://hl7.org/fhir/bundle-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum BundleType {
    /// The bundle is a document.
    Document,
    /// The bundle is a message.
    Message,
    /// The bundle is a transaction - intended to be processed by a server as an atomic commit.
    Transaction,
    /// The bundle is a transaction response.
    TransactionResponse,
    /// The bundle is a set of actions - intended to be processed by a server as a group of
    /// independent actions.
    Batch,
    /// The bundle is a batch response.
    BatchResponse,
    /// The bundle is a list of resources from a history interaction on a server.
    History,
    /// The bundle is a list of resources returned as a result of a search/query interaction,
    /// operation, or message.
    Searchset,
    /// The bundle is a set of resources collected into a single package for ease of distribution
    /// that imposes no processing obligations or behavioral rules beyond persistence.
    Collection,
}
