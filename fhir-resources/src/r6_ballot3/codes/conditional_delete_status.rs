use crate::r6_ballot3::prelude::FhirCode;

/// A code that indicates how the server supports conditional delete.
///
/// The value set `http://hl7.org/fhir/ValueSet/conditional-delete-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/conditional-delete-status",
    system = "http://hl7.org/fhir/conditional-delete-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConditionalDeleteStatus {
    /// No support for conditional deletes.
    NotSupported,
    /// Conditional deletes are supported, but only single resources at a time.
    Single,
    /// Conditional deletes are supported, and multiple resources can be deleted in a single
    /// interaction.
    Multiple,
}
