use crate::r6_ballot3::prelude::FhirCode;

/// Estimate of the potential clinical harm, or seriousness, of a reaction to an identified
/// substance.
///
/// The value set `http://hl7.org/fhir/ValueSet/allergy-intolerance-criticality`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/allergy-intolerance-criticality",
    system = "http://hl7.org/fhir/allergy-intolerance-criticality",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AllergyIntoleranceCriticality {
    /// Worst case result of a future exposure is not assessed to be life-threatening or having high
    /// potential for organ system failure.
    Low,
    /// Worst case result of a future exposure is assessed to be life-threatening or having high
    /// potential for organ system failure.
    High,
    /// Unable to assess the worst case result of a future exposure.
    UnableToAssess,
}
