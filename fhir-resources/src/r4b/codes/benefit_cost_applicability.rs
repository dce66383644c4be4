use crate::r4b::prelude::FhirCode;

/// Whether the cost applies to in-network or out-of-network providers.
///
/// The value set `http://hl7.org/fhir/ValueSet/insuranceplan-applicability`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/insuranceplan-applicability",
    system = "http://terminology.hl7.org/CodeSystem/applicability",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum BenefitCostApplicability {
    /// In Network.
    InNetwork,
    /// Out of Network.
    OutOfNetwork,
    /// Other.
    Other,
}
