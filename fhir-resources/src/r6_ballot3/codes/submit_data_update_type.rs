use crate::r6_ballot3::prelude::FhirCode;

/// Concepts for how a measure report consumer and receiver coordinate data exchange updates.
///
/// The value set `http://hl7.org/fhir/ValueSet/submit-data-update-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/submit-data-update-type",
    system = "http://hl7.org/fhir/CodeSystem/submit-data-update-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SubmitDataUpdateType {
    /// In contrast to the Snapshot Update, the FHIR Parameters resource used in a Submit Data or
    /// the Collect Data scenario contains only the new and updated DEQM and QI Core Profiles since
    /// the last transaction.
    Incremental,
    /// In contrast to the Incremental Update, the FHIR Parameters resource used in a Submit Data or
    /// the Collect Data scenario contains all the DEQM and QI Core Profiles for each transaction.
    Snapshot,
}
