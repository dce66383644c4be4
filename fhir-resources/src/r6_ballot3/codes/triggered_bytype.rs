use crate::r6_ballot3::prelude::FhirCode;

/// Codes providing the type of triggeredBy observation.
///
/// The value set `http://hl7.org/fhir/ValueSet/observation-triggeredbytype`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/observation-triggeredbytype",
    system = "http://hl7.org/fhir/observation-triggeredbytype",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TriggeredBytype {
    /// Performance of one or more other tests depending on the results of the initial test.
    Reflex,
    /// Performance of the same test again with the same parameters/settings/solution.
    Repeat,
    /// Performance of the same test but with different parameters/settings/solution.
    ReRun,
}
