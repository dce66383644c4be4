use crate::r4b::prelude::*;
use crate::r4b::{Extension, Quantity, base};

/// A set of ordered Quantities defined by a low and high limit.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "rng-2",
    expr = "low.value.empty() or high.value.empty() or (low <= high).allTrue()",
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
