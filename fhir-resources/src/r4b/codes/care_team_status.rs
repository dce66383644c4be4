use crate::r4b::prelude::FhirCode;

/// Indicates the status of the care team.
///
/// The value set `http://hl7.org/fhir/ValueSet/care-team-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/care-team-status",
    system = "http://hl7.org/fhir/care-team-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CareTeamStatus {
    /// The care team has been drafted and proposed, but not yet participating in the coordination
    /// and delivery of patient care.
    Proposed,
    /// The care team is currently participating in the coordination and delivery of care.
    Active,
    /// The care team is temporarily on hold or suspended and not participating in the coordination
    /// and delivery of care.
    Suspended,
    /// The care team was, but is no longer, participating in the coordination and delivery of care.
    Inactive,
    /// The care team should have never existed.
    EnteredInError,
}
