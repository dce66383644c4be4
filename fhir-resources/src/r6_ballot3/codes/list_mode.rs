use crate::r6_ballot3::prelude::FhirCode;

/// The processing mode that applies to this list.
///
/// The value set `http://hl7.org/fhir/ValueSet/list-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/list-mode",
    system = "http://hl7.org/fhir/list-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ListMode {
    /// This list is the master list, maintained in an ongoing fashion with regular updates as the
    /// real-world list it is tracking changes.
    Working,
    /// This list was prepared as a snapshot.
    Snapshot,
    /// A point-in-time list that shows what changes have been made or recommended.
    Changes,
}
