use crate::r4b::prelude::FhirCode;

/// Codes indicating the kind of the price component.
///
/// The value set `http://hl7.org/fhir/ValueSet/invoice-priceComponentType`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/invoice-priceComponentType",
    system = "http://hl7.org/fhir/invoice-priceComponentType",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum InvoicePriceComponentType {
    /// the amount is the base price used for calculating the total price before applying
    /// surcharges, discount or taxes.
    Base,
    /// the amount is a surcharge applied on the base price.
    Surcharge,
    /// the amount is a deduction applied on the base price.
    Deduction,
    /// the amount is a discount applied on the base price.
    Discount,
    /// the amount is the tax component of the total price.
    Tax,
    /// the amount is of informational character, it has not been applied in the calculation of the
    /// total price.
    Informational,
}
