use crate::r6_ballot3::prelude::FhirCode;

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
    /// Provider is contracted with the health insurance company to provide services to plan members
    /// for specific pre-negotiated rates.
    InNetwork,
    /// Provider is not contracted with the health insurance company to provide services to plan
    /// members for specific pre-negotiated rates.
    OutOfNetwork,
    /// Other applicability.
    Other,
}
