use crate::r6_ballot3::prelude::FhirCode;

/// Overall nature of the adverse event, e.g. real or potential.
///
/// The value set `http://hl7.org/fhir/ValueSet/adverse-event-actuality`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/adverse-event-actuality",
    system = "http://hl7.org/fhir/adverse-event-actuality",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AdverseEventActuality {
    /// The adverse event actually happened regardless of whether anyone was affected or harmed.
    Actual,
    /// A potential adverse event.
    Potential,
}
