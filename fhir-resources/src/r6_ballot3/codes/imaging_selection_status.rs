use crate::r6_ballot3::prelude::FhirCode;

/// The status of the ImagingSelection.
///
/// The value set `http://hl7.org/fhir/ValueSet/imagingselection-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/imagingselection-status",
    system = "http://hl7.org/fhir/imagingselection-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ImagingSelectionStatus {
    /// The selected resources are available..
    Available,
    /// The imaging selection has been withdrawn following a release.
    EnteredInError,
    /// The imaging selection is no longer valid.
    Inactive,
    /// The system does not know which of the status values currently applies for this request.
    Unknown,
}
