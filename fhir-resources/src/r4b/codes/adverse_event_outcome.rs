use crate::r4b::prelude::FhirCode;

/// TODO (and should this be required?).
///
/// The value set `http://hl7.org/fhir/ValueSet/adverse-event-outcome`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/adverse-event-outcome",
    system = "http://terminology.hl7.org/CodeSystem/adverse-event-outcome",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AdverseEventOutcome {
    /// Resolved.
    Resolved,
    /// Recovering.
    Recovering,
    /// Ongoing.
    Ongoing,
    /// Resolved with Sequelae.
    #[fhir(rename = "resolvedWithSequelae")]
    ResolvedWithSequelae,
    /// Fatal.
    Fatal,
    /// Unknown.
    Unknown,
}
