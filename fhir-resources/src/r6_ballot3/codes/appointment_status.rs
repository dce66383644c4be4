use crate::r6_ballot3::prelude::FhirCode;

/// The free/busy status of an appointment.
///
/// The value set `http://hl7.org/fhir/ValueSet/appointmentstatus`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/appointmentstatus",
    system = "http://hl7.org/fhir/appointmentstatus",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AppointmentStatus {
    /// None of the participant(s) have finalized their acceptance of the appointment request, and
    /// the start/end time might not be set yet.
    Proposed,
    /// Some or all of the participant(s) have not finalized their acceptance of the appointment
    /// request.
    Pending,
    /// All participant(s) have been considered and the appointment is confirmed to go ahead at the
    /// date/times specified.
    Booked,
    /// The patient/patients has/have arrived and is/are waiting to be seen.
    Arrived,
    /// The planning stages of the appointment are now complete, the encounter resource will exist
    /// and will track further status changes.
    Fulfilled,
    /// The appointment has been cancelled.
    Cancelled,
    /// Some or all of the participant(s) have not/did not appear for the appointment (usually the
    /// patient).
    Noshow,
    /// This instance should not have been part of this patient's medical record.
    EnteredInError,
    /// When checked in, all pre-encounter administrative work is complete, and the encounter may
    /// begin.
    CheckedIn,
    /// The appointment has been placed on a waitlist, to be scheduled/confirmed in the future when
    /// a slot/service is available.
    Waitlist,
}
