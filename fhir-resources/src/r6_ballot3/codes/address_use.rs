use crate::r6_ballot3::prelude::FhirCode;

/// The use of an address.
///
/// The value set `http://hl7.org/fhir/ValueSet/address-use`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/address-use",
    system = "http://hl7.org/fhir/address-use",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AddressUse {
    /// A communication address at a home.
    Home,
    /// An office address.
    Work,
    /// A temporary address.
    Temp,
    /// This address is no longer in use (or was never correct but retained for records).
    Old,
    /// An address to be used to send bills, invoices, receipts etc.
    Billing,
}
