use crate::r4b::prelude::FhirCode;

/// This value sets refers to a specific supply item.
///
/// The value set `http://hl7.org/fhir/ValueSet/supplydelivery-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/supplydelivery-type",
    system = "http://terminology.hl7.org/CodeSystem/supply-item-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SupplyItemType {
    /// Supply is a kind of medication.
    Medication,
    /// What is supplied (or requested) is a device.
    Device,
}
