use crate::r5::prelude::FhirCode;

/// This value sets refers to a specific supply item.
///
/// The value set `http://hl7.org/fhir/ValueSet/supplydelivery-supplyitemtype`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/supplydelivery-supplyitemtype",
    system = "http://hl7.org/fhir/supplydelivery-supplyitemtype",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SupplyDeliverySupplyItemType {
    /// Supply is a kind of medication.
    Medication,
    /// What is supplied (or requested) is a device.
    Device,
    /// Supply is a kind of biologically derived product.
    Biologicallyderivedproduct,
}
