use crate::r6_ballot3::prelude::FhirCode;

/// Basis for membership in a group.
///
/// The value set `http://hl7.org/fhir/ValueSet/group-membership-basis`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/group-membership-basis",
    system = "http://hl7.org/fhir/group-membership-basis",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GroupMembershipBasis {
    /// The Group.characteristics specified are both necessary and sufficient to determine
    /// membership.
    Definitional,
    /// The Group.characteristics specified are both necessary and sufficient to determine
    /// membership.
    Conceptual,
    /// The Group.characteristics are necessary but not sufficient to determine membership.
    Enumerated,
}
