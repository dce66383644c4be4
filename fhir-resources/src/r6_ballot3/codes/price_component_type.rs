use crate::r6_ballot3::prelude::FhirCode;

/// Codes indicating the kind of the price component.
///
/// The value set `http://hl7.org/fhir/ValueSet/price-component-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/price-component-type",
    system = "http://hl7.org/fhir/price-component-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum PriceComponentType {
    /// The amount is the base price used for calculating the total price before applying
    /// surcharges, discount or taxes.
    Base,
    /// The amount (either directly specified, or calculated using a factor) that increases the cost
    /// of the item.
    Surcharge,
    /// The amount (either directly specified, or calculated using a factor) that reduces the cost
    /// of the item.
    Discount,
    /// The amount (either directly specified, or calculated using a factor) that is levied by a
    /// government on the item.
    Tax,
    /// The amount (either directly specified, or calculated using a factor) is of informational
    /// character, it has not been applied in the calculation of the total price.
    Informational,
}
