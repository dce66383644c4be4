use crate::r4b::prelude::FhirCode;

/// How a rule statement is applied, such as adding additional consent or removing consent.
///
/// The value set `http://hl7.org/fhir/ValueSet/consent-provision-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/consent-provision-type",
    system = "http://hl7.org/fhir/consent-provision-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConsentProvisionType {
    /// Consent is denied for actions meeting these rules.
    Deny,
    /// Consent is provided for actions meeting these rules.
    Permit,
}
