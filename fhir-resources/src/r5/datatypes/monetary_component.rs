use crate::r5::prelude::*;
use crate::r5::{CodeableConcept, Extension, Money, PriceComponentType, base};

/// Availability data for an {item}.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MonetaryComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// base | surcharge | deduction | discount | tax | informational.
    #[fhir(required, summary)]
    pub r#type: Option<Code<PriceComponentType>>,
    /// Codes may be used to differentiate between kinds of taxes, surcharges, discounts etc.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Factor used for calculating this component.
    #[fhir(summary)]
    pub factor: Option<Decimal>,
    /// Explicit value amount to be used.
    #[fhir(summary)]
    pub amount: Option<Box<Money>>,
}
