use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Extension, Quantity, base};

/// A series of measurements taken by a device, with upper and lower limits.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "sdd-1",
    expr = "interval.exists().not() xor offsets.exists().not()",
    human = "A SampledData SHALL have either an interval and offsets but not both"
))]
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
    /// Number of intervalUnits between samples.
    #[fhir(summary)]
    pub interval: Option<Decimal>,
    /// The measurement unit of the interval between samples.
    #[fhir(
        required,
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/ucum-units")
    )]
    pub interval_unit: Option<Code>,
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
    /// Defines the codes used in the data.
    pub code_map: Option<Canonical>,
    /// Offsets, typically in time, at which data values were taken.
    pub offsets: Option<FhirString>,
    /// A series of data points which are decimal values or codes separated by a single space (character
    /// u20).
    pub data: Option<FhirString>,
}
