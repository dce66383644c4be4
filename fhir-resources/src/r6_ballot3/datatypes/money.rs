use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Extension, base};

/// An amount of economic utility in some recognized currency.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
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
