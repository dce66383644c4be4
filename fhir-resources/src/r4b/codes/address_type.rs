use crate::r4b::prelude::FhirCode;

/// The type of an address (physical / postal).
///
/// The value set `http://hl7.org/fhir/ValueSet/address-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/address-type",
    system = "http://hl7.org/fhir/address-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AddressType {
    /// Mailing addresses - PO Boxes and care-of addresses.
    Postal,
    /// A physical address that can be visited.
    Physical,
    /// An address that is both physical and postal.
    Both,
}
