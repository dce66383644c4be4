use crate::r4b::prelude::FhirCode;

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
    /// This is a preliminary composition or document (also known as initial or interim).
    Preliminary,
    /// This version of the composition is complete and verified by an appropriate person and no
    /// further work is planned.
    Final,
    /// The composition content or the referenced resources have been modified (edited or added to)
    /// subsequent to being released as "final" and the composition is complete and verified by an
    /// authorized person.
    Amended,
    /// The composition or document was originally created/issued in error, and this is an amendment
    /// that marks that the entire series should not be considered as valid.
    EnteredInError,
}
