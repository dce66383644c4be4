use crate::r4b::prelude::FhirCode;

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
    /// The subject is currently experiencing the symptoms of the condition or there is evidence of
    /// the condition.
    Active,
    /// The subject is experiencing a re-occurence or repeating of a previously resolved condition,
    /// e.g. urinary tract infection, pancreatitis, cholangitis, conjunctivitis.
    Recurrence,
    /// The subject is experiencing a return of a condition, or signs and symptoms after a period of
    /// improvement or remission, e.g. relapse of cancer, multiple sclerosis, rheumatoid arthritis,
    /// systemic lupus erythematosus, bipolar disorder, \[psychotic relapse of\] schizophrenia, etc.
    Relapse,
    /// The subject is no longer experiencing the symptoms of the condition or there is no longer
    /// evidence of the condition.
    Inactive,
    /// The subject is no longer experiencing the symptoms of the condition, but there is a risk of
    /// the symptoms returning.
    Remission,
    /// The subject is no longer experiencing the symptoms of the condition and there is a
    /// negligible perceived risk of the symptoms returning.
    Resolved,
}
