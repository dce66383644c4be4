use crate::r4::prelude::*;
use crate::r4::{Extension, Quantity, QuantityComparator};

/// A length of time.
#[derive(Clone, FhirElement)]
#[fhir(extends = Quantity, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "drt-1",
    expr = "code.exists() implies ((system = %ucum) and value.exists())",
    human = "There SHALL be a code if there is a value and it SHALL be an expression of time. If system is present, it SHALL be UCUM."
))]
#[fhir(invariant(
    key = "drt-1-text",
    severity = warning,
    expr = "(code.exists() implies ((system = %ucum) and value.exists())) implies ((value.exists() implies code.exists()) and (code.exists() implies (system = %ucum and value.exists())) and (system.empty() or system = %ucum))",
    human = "There SHALL be a code if there is a value and it SHALL be an expression of time. If system is present, it SHALL be UCUM."
))]
pub struct Duration {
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
