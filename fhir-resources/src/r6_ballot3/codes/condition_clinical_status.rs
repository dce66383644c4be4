use crate::r6_ballot3::prelude::FhirCode;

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
    /// The subject is currently experiencing the condition or situation, there is evidence of the
    /// condition or situation, or considered to be a significant risk.
    Active,
    /// The subject is experiencing a reoccurence or repeating of a previously resolved condition or
    /// situation, e.g. urinary tract infection, food insecurity.
    Recurrence,
    /// The subject is experiencing a return of a condition or situation after a period of
    /// improvement or remission, e.g. relapse of cancer, alcoholism.
    Relapse,
    /// The subject is no longer experiencing the condition or situation and there is no longer
    /// evidence or appreciable risk of the condition or situation.
    Inactive,
    /// The subject is not presently experiencing the condition or situation, but there is a risk of
    /// the condition or situation returning.
    Remission,
    /// The subject is not presently experiencing the condition or situation and there is a
    /// negligible perceived risk of the condition or situation returning.
    Resolved,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this condition.
    Unknown,
}
