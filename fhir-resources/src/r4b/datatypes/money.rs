use crate::r4b::prelude::*;
use crate::r4b::{Extension, base};

/// An amount of economic utility in some recognized currency.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Money {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Numerical value (with implicit precision).
    #[fhir(summary)]
    pub value: Option<Decimal>,
    /// ISO 4217 Currency Code.
    #[fhir(summary, binding(url = "http://hl7.org/fhir/ValueSet/currencies"))]
    pub currency: Option<Code>,
}
