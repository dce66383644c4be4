use crate::r4b::prelude::*;
use crate::r4b::{Extension, Quantity, QuantityComparator};

/// A duration of time during which an organism (or a process) has existed.
#[derive(Clone, FhirElement)]
#[fhir(extends = Quantity, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "age-1",
    expr = "(code.exists() or value.empty()) and (system.empty() or system = %ucum) and (value.empty() or value.hasValue().not() or value > 0)",
    human = "There SHALL be a code if there is a value and it SHALL be an expression of time. If system is present, it SHALL be UCUM. If value is present, it SHALL be positive."
))]
pub struct Age {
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
