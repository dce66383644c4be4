use crate::r6_ballot3::prelude::FhirCode;

/// The Participation status for a participant in response to a request for an appointment.
///
/// The value set `http://hl7.org/fhir/ValueSet/appointmentresponse-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/appointmentresponse-status",
    system = "http://hl7.org/fhir/participationstatus",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AppointmentResponseStatus {
    /// The participant has accepted the appointment.
    Accepted,
    /// The participant has declined the appointment and will not participate in the appointment.
    Declined,
    /// The participant has tentatively accepted the appointment.
    Tentative,
    /// The participant needs to indicate if they accept the appointment by changing this status to
    /// one of the other statuses.
    NeedsAction,
    /// This instance should not have been part of this patient's medical record.
    #[fhir(system = "http://hl7.org/fhir/appointmentstatus")]
    EnteredInError,
}
