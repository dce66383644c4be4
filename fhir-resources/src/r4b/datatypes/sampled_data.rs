use crate::r4b::prelude::*;
use crate::r4b::{Extension, Quantity, base};

/// A series of measurements taken by a device, with upper and lower limits.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SampledData {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Zero value and units.
    #[fhir(
        required,
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub origin: Option<Box<Quantity>>,
    /// Number of milliseconds between samples.
    #[fhir(required, summary)]
    pub period: Option<Decimal>,
    /// Multiply data by this before adding to origin.
    #[fhir(summary)]
    pub factor: Option<Decimal>,
    /// Lower limit of detection.
    #[fhir(summary)]
    pub lower_limit: Option<Decimal>,
    /// Upper limit of detection.
    #[fhir(summary)]
    pub upper_limit: Option<Decimal>,
    /// Number of sample points at each time point.
    #[fhir(required, summary)]
    pub dimensions: Option<PositiveInt>,
    /// A series of data points which are decimal values separated by a single space (character
    /// u20).
    pub data: Option<FhirString>,
}
