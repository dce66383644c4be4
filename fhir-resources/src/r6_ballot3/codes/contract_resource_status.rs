use crate::r6_ballot3::prelude::FhirCode;

/// This value set contract specific codes for status.
///
/// The value set `http://hl7.org/fhir/ValueSet/contract-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/contract-status",
    system = "http://hl7.org/fhir/contract-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ContractResourceStatus {
    /// Contract is augmented with additional information to correct errors in a predecessor or to
    /// updated values in a predecessor.
    Amended,
    /// Contract is augmented with additional information that was missing from a predecessor
    /// Contract.
    Appended,
    /// Contract is terminated due to failure of the Grantor and/or the Grantee to fulfil one or
    /// more contract provisions.
    Cancelled,
    /// Contract is pended to rectify failure of the Grantor or the Grantee to fulfil contract
    /// provision(s).
    Disputed,
    /// Contract was created in error.
    EnteredInError,
    /// Contract execution pending; may be executed when either the Grantor or the Grantee accepts
    /// the contract provisions by signing.
    Executable,
    /// Contract is activated for period stipulated when both the Grantor and Grantee have signed
    /// it.
    Executed,
    /// Contract execution is suspended while either or both the Grantor and Grantee propose and
    /// consider new or revised contract provisions.
    Negotiable,
    /// Contract is a proposal by either the Grantor or the Grantee.
    Offered,
    /// Contract template is available as the basis for an application or offer by the Grantor or
    /// Grantee.
    Policy,
    /// Execution of the Contract is not completed because either or both the Grantor and Grantee
    /// decline to accept some or all of the contract provisions.
    Rejected,
    /// Beginning of a successor Contract at the termination of predecessor Contract lifecycle.
    Renewed,
    /// A Contract that is rescinded.
    Revoked,
    /// Contract is reactivated after being pended because of faulty execution.
    Resolved,
    /// Contract reaches its expiry date. It might or might not be renewed or renegotiated.
    Terminated,
}
