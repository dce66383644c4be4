use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Extension, QuantityComparator, base};

/// A measured amount (or an amount that can potentially be measured).
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "qty-3",
    expr = "code.empty() or system.exists()",
    human = "If a code for the unit is present, the system SHALL also be present"
))]
#[fhir(invariant(
    key = "qty-4",
    severity = best_practice,
    expr = "code.exists() implies code.matches('\\\\{.*?\\\\}').not()",
    human = "Processing UCUM codes with annotations ({..}) can be misleading."
))]
pub struct Quantity {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Numerical value (with implicit precision).
    #[fhir(summary)]
    pub value: Option<Decimal>,
    /// How the value should be understood and represented - whether the actual value is greater or
    /// less than the stated value due to measurement issues; e.g. if the comparator is "\<" , then
    /// the real value is \< stated value.
    #[fhir(summary, modifier)]
    pub comparator: Option<Code<QuantityComparator>>,
    /// Unit representation.
    #[fhir(summary)]
    pub unit: Option<FhirString>,
    /// System that defines coded unit form.
    #[fhir(summary)]
    pub system: Option<Uri>,
    /// Coded form of the unit.
    #[fhir(summary)]
    pub code: Option<Code>,
}
