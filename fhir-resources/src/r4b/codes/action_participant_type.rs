use crate::r4b::prelude::FhirCode;

/// The type of participant for the action.
///
/// The value set `http://hl7.org/fhir/ValueSet/action-participant-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/action-participant-type",
    system = "http://hl7.org/fhir/action-participant-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ActionParticipantType {
    /// The participant is the patient under evaluation.
    Patient,
    /// The participant is a practitioner involved in the patient's care.
    Practitioner,
    /// The participant is a person related to the patient.
    RelatedPerson,
    /// The participant is a system or device used in the care of the patient.
    Device,
}
