use crate::r5::prelude::FhirCode;

/// Codes identifying rule combining algorithm.
///
/// The value set `http://hl7.org/fhir/ValueSet/permission-rule-combining`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/permission-rule-combining",
    system = "http://hl7.org/fhir/permission-rule-combining",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum PermissionRuleCombining {
    /// The deny overrides combining algorithm is intended for those cases where a deny decision
    /// should have priority over a permit decision.
    DenyOverrides,
    /// The permit overrides combining algorithm is intended for those cases where a permit decision
    /// should have priority over a deny decision.
    PermitOverrides,
    /// The behavior of this algorithm is identical to that of the “Deny-overrides” rule-combining
    /// algorithm with one exception.
    OrderedDenyOverrides,
    /// The behavior of this algorithm is identical to that of the “Permit-overrides” rule-combining
    /// algorithm with one exception.
    OrderedPermitOverrides,
    /// The “Deny-unless-permit” combining algorithm is intended for those cases where a permit
    /// decision should have priority over a deny decision, and an “Indeterminate” or “NotApplicable”
    /// must never be the result.
    DenyUnlessPermit,
    /// The “Permit-unless-deny” combining algorithm is intended for those cases where a deny
    /// decision should have priority over a permit decision, and an “Indeterminate” or “NotApplicable”
    /// must never be the result.
    PermitUnlessDeny,
}
