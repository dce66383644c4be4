use crate::r5::prelude::*;
use crate::r5::{Extension, Quantity, base};

/// A range of ratios expressed as a low and high numerator and a denominator.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "ratrng-1",
    expr = "((lowNumerator.exists() or highNumerator.exists()) and denominator.exists()) or (lowNumerator.empty() and highNumerator.empty() and denominator.empty() and extension.exists())",
    human = "One of lowNumerator or highNumerator and denominator SHALL be present, or all are absent. If all are absent, there SHALL be some extension present"
))]
#[fhir(invariant(
    key = "ratrng-2",
    expr = "lowNumerator.value.hasValue().not() or highNumerator.value.hasValue().not() or (lowNumerator.lowBoundary() <= highNumerator.highBoundary()).allTrue()",
    human = "If present, lowNumerator SHALL have a lower value than highNumerator"
))]
#[fhir(invariant(
    key = "ratrng-2-text",
    severity = warning,
    expr = "(lowNumerator.value.hasValue().not() or highNumerator.value.hasValue().not() or (lowNumerator.lowBoundary() <= highNumerator.highBoundary()).allTrue()) implies (lowNumerator.value.hasValue().not() or highNumerator.value.hasValue().not() or (lowNumerator.lowBoundary() < highNumerator.highBoundary()).allTrue())",
    human = "If present, lowNumerator SHALL have a lower value than highNumerator"
))]
pub struct RatioRange {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Low Numerator limit.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub low_numerator: Option<Box<Quantity>>,
    /// High Numerator limit.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub high_numerator: Option<Box<Quantity>>,
    /// Denominator value.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub denominator: Option<Box<Quantity>>,
}
