use crate::r4b::prelude::FhirCode;

/// The type of participant.
///
/// The value set `http://hl7.org/fhir/ValueSet/report-participant-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/report-participant-type",
    system = "http://hl7.org/fhir/report-participant-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TestReportParticipantType {
    /// The test execution engine.
    TestEngine,
    /// A FHIR Client.
    Client,
    /// A FHIR Server.
    Server,
}
