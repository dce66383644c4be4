use crate::r6_ballot3::prelude::FhirCode;

/// Additional Binding Purpose.
///
/// The value set `http://hl7.org/fhir/ValueSet/dose-limit-scope`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/dose-limit-scope",
    system = "http://hl7.org/fhir/CodeSystem/dose-limit-scope",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DoseLimitScope {
    /// Maximum quantity for the dosage (depends on scope whether it's the course, a step, or a
    /// choice).
    Dosage,
    /// Maximum dosage per specified period.
    Period,
    /// Maximum Dosage for a single dose.
    Administration,
    /// Maximum amount of lifetime exposure across all dosages ever.
    Lifetime,
}
