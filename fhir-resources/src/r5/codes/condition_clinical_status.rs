use crate::r5::prelude::FhirCode;

/// Preferred value set for Condition Clinical Status.
///
/// The value set `http://hl7.org/fhir/ValueSet/condition-clinical`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/condition-clinical",
    system = "http://terminology.hl7.org/CodeSystem/condition-clinical",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConditionClinicalStatus {
    /// Active.
    Active,
    /// Recurrence.
    Recurrence,
    /// Relapse.
    Relapse,
    /// Inactive.
    Inactive,
    /// Remission.
    Remission,
    /// Resolved.
    Resolved,
    /// Unknown.
    Unknown,
}
