use crate::r5::prelude::FhirCode;

/// FormularyItem Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/formularyitem-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/formularyitem-status",
    system = "http://hl7.org/fhir/CodeSystem/formularyitem-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum FormularyItemStatus {
    /// The service or product referred to by this FormularyItem is in active use within the drug
    /// database or inventory system.
    Active,
    /// The service or product referred to by this FormularyItem was entered in error within the
    /// drug database or inventory system.
    EnteredInError,
    /// The service or product referred to by this FormularyItem is not in active use within the
    /// drug database or inventory system.
    Inactive,
}
