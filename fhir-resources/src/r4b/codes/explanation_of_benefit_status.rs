use crate::r4b::prelude::FhirCode;

/// A code specifying the state of the resource instance.
///
/// The value set `http://hl7.org/fhir/ValueSet/explanationofbenefit-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/explanationofbenefit-status",
    system = "http://hl7.org/fhir/explanationofbenefit-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ExplanationOfBenefitStatus {
    /// The resource instance is currently in-force.
    Active,
    /// The resource instance is withdrawn, rescinded or reversed.
    Cancelled,
    /// A new resource instance the contents of which is not complete.
    Draft,
    /// The resource instance was entered in error.
    EnteredInError,
}
