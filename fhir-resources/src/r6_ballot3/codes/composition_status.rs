use crate::r6_ballot3::prelude::FhirCode;

/// The workflow/clinical status of the composition.
///
/// The value set `http://hl7.org/fhir/ValueSet/composition-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/composition-status",
    system = "http://hl7.org/fhir/composition-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CompositionStatus {
    /// The existence of the composition is registered, but there is nothing yet available.
    Registered,
    /// This is a partial (e.g. initial, interim or preliminary) composition: data in the
    /// composition may be incomplete or unverified.
    Partial,
    /// Verified early results are available, but not all results are final.
    Preliminary,
    /// This version of the composition is complete and verified by an appropriate person and no
    /// further work is planned.
    Final,
    /// The composition content or the referenced resources have been modified (edited or added to)
    /// subsequent to being released as "final" and the composition is complete and verified by an
    /// authorized person.
    Amended,
    /// Subsequent to being final, the composition content has been modified to correct an error in
    /// the composition or referenced results.
    Corrected,
    /// Subsequent to being final, the composition content has been modified by adding new content.
    Appended,
    /// The composition is unavailable because the measurement was not started or not completed (also
    /// sometimes called "aborted").
    Cancelled,
    /// The composition or document was originally created/issued in error, and this is an amendment
    /// that marks that the entire series should not be considered as valid.
    EnteredInError,
    /// This composition has been withdrawn or superseded and should no longer be used.
    Deprecated,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this observation.
    Unknown,
}
