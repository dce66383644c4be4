use crate::r6_ballot3::prelude::FhirCode;

/// The verification status to support or decline the clinical status of the condition or diagnosis.
///
/// The value set `http://hl7.org/fhir/ValueSet/condition-ver-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/condition-ver-status",
    system = "http://terminology.hl7.org/CodeSystem/condition-ver-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConditionVerificationStatus {
    /// There is not sufficient evidence to assert the presence of the subject's condition.
    Unconfirmed,
    /// This is a tentative diagnosis - still a candidate that is under consideration.
    Provisional,
    /// One of a set of potential (and typically mutually exclusive) diagnoses asserted to further
    /// guide the diagnostic process and preliminary treatment.
    Differential,
    /// There is sufficient evidence to assert the presence of the subject's condition.
    Confirmed,
    /// This condition has been ruled out by subsequent diagnostic and clinical evidence.
    Refuted,
    /// The statement was entered in error and is not valid.
    EnteredInError,
}
