use crate::r5::prelude::FhirCode;

/// Codes identifying the lifecycle stage of a product.
///
/// The value set `http://hl7.org/fhir/ValueSet/permission-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/permission-status",
    system = "http://hl7.org/fhir/permission-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum PermissionStatus {
    /// Permission is given.
    Active,
    /// Permission was entered in error and is not active.
    EnteredInError,
    /// Permission is being defined.
    Draft,
    /// Permission not granted.
    Rejected,
}
