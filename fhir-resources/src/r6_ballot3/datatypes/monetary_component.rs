use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{CodeableConcept, Extension, Money, PriceComponentType, base};

/// Financial line items use this datatype to commonly categorize the value, and other factors that
/// may effect how the value should be interpreted.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MonetaryComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The type of monetary component, what the value is to be used for and how that should be
    /// applied in its context.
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
