use crate::r4b::prelude::*;
use crate::r4b::{Extension, Quantity, base};

/// A relationship of two Quantity values - expressed as a numerator and a denominator.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "rat-1",
    expr = "(numerator.exists() and denominator.exists()) or (numerator.empty() and denominator.empty() and extension.exists())",
    human = "Numerator and denominator SHALL both be present, or both are absent. If both are absent, there SHALL be some extension present"
))]
pub struct Ratio {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Numerator value.
    #[fhir(summary)]
    pub numerator: Option<Box<Quantity>>,
    /// Denominator value.
    #[fhir(summary)]
    pub denominator: Option<Box<Quantity>>,
}
