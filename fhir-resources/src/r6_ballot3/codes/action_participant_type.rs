use crate::r6_ballot3::prelude::FhirCode;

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
    /// The participant is a care team caring for the patient under evaluation.
    Careteam,
    /// The participant is a system or device used in the care of the patient.
    Device,
    /// The participant is a group of participants involved in the care of the patient.
    Group,
    /// The participant is an institution that can provide the given healthcare service used in the
    /// care of the patient.
    Healthcareservice,
    /// The participant is a location involved in the care of the patient.
    Location,
    /// The participant is an organization involved in the care of the patient.
    Organization,
    /// The participant is the patient under evaluation.
    Patient,
    /// The participant is a practitioner involved in the patient's care.
    Practitioner,
    /// The participant is a particular practitioner role involved in the patient's care.
    Practitionerrole,
    /// The participant is a person related to the patient.
    Relatedperson,
}
