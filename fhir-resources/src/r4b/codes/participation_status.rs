use crate::r4b::prelude::FhirCode;

/// The Participation status of an appointment.
///
/// The value set `http://hl7.org/fhir/ValueSet/participationstatus`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/participationstatus",
    system = "http://hl7.org/fhir/participationstatus",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ParticipationStatus {
    /// The participant has accepted the appointment.
    Accepted,
    /// The participant has declined the appointment and will not participate in the appointment.
    Declined,
    /// The participant has tentatively accepted the appointment.
    Tentative,
    /// The participant needs to indicate if they accept the appointment by changing this status to
    /// one of the other statuses.
    NeedsAction,
}
