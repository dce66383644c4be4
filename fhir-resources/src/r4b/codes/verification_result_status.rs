use crate::r4b::prelude::FhirCode;

/// The validation status of the target.
///
/// The value set `http://hl7.org/fhir/ValueSet/verificationresult-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/verificationresult-status",
    system = "http://hl7.org/fhir/verificationresult-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum VerificationResultStatus {
    /// \*\*\*TODO\*\*\*.
    Attested,
    /// \*\*\*TODO\*\*\*.
    Validated,
    /// \*\*\*TODO\*\*\*.
    InProcess,
    /// \*\*\*TODO\*\*\*.
    ReqRevalid,
    /// \*\*\*TODO\*\*\*.
    ValFail,
    /// \*\*\*TODO\*\*\*.
    RevalFail,
}
