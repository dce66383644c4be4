use crate::r4b::prelude::FhirCode;

/// Is the Participant required to attend the appointment.
///
/// The value set `http://hl7.org/fhir/ValueSet/participantrequired`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/participantrequired",
    system = "http://hl7.org/fhir/participantrequired",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ParticipantRequired {
    /// The participant is required to attend the appointment.
    Required,
    /// The participant may optionally attend the appointment.
    Optional,
    /// The participant is excluded from the appointment, and might not be informed of the
    /// appointment taking place.
    InformationOnly,
}
