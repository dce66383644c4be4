use crate::r4b::prelude::*;
use crate::r4b::{Extension, base};

/// A time period defined by a start and end date and optionally time.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "per-1",
    expr = "start.hasValue().not() or end.hasValue().not() or (start <= end).allTrue()",
    human = "If present, start SHALL have a lower value than end"
))]
pub struct Period {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Starting time with inclusive boundary.
    #[fhir(summary)]
    pub start: Option<DateTime>,
    /// End time with inclusive boundary, if not ongoing.
    #[fhir(summary)]
    pub end: Option<DateTime>,
}
