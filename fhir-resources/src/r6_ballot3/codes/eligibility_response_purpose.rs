use crate::r6_ballot3::prelude::FhirCode;

/// A code specifying the types of information being requested.
///
/// The value set `http://hl7.org/fhir/ValueSet/eligibilityresponse-purpose`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/eligibilityresponse-purpose",
    system = "http://hl7.org/fhir/eligibilityresponse-purpose",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EligibilityResponsePurpose {
    /// The prior authorization requirements for the listed, or discovered if specified, converages
    /// for the categories of service and/or specifed biling codes are requested.
    AuthRequirements,
    /// The plan benefits and optionally benefits consumed for the listed, or discovered if
    /// specified, converages are requested.
    Benefits,
    /// The insurer is requested to report on any coverages which they are aware of in addition to
    /// any specifed.
    Discovery,
    /// A check that the specified coverages are in-force is requested.
    Validation,
}
