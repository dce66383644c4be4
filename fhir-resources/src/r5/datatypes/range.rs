use crate::r5::prelude::*;
use crate::r5::{Extension, Quantity, base};

/// A set of ordered Quantities defined by a low and high limit.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "rng-2",
    expr = "low.value.hasValue().not() or high.value.hasValue().not() or (low.lowBoundary() <= high.highBoundary()).allTrue()",
    human = "If present, low SHALL have a lower value than high"
))]
#[fhir(invariant(
    key = "rng-2-text",
    severity = warning,
    expr = "(low.value.hasValue().not() or high.value.hasValue().not() or (low.lowBoundary() <= high.highBoundary()).allTrue()) implies (low.value.hasValue().not() or high.value.hasValue().not() or (low.lowBoundary() < high.highBoundary()).allTrue())",
    human = "If present, low SHALL have a lower value than high"
))]
pub struct Range {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Low limit.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub low: Option<Box<Quantity>>,
    /// High limit.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub high: Option<Box<Quantity>>,
}
