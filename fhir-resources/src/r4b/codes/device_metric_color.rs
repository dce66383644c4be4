use crate::r4b::prelude::FhirCode;

/// Describes the typical color of representation.
///
/// The value set `http://hl7.org/fhir/ValueSet/metric-color`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/metric-color",
    system = "http://hl7.org/fhir/metric-color",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceMetricColor {
    /// Color for representation - black.
    Black,
    /// Color for representation - red.
    Red,
    /// Color for representation - green.
    Green,
    /// Color for representation - yellow.
    Yellow,
    /// Color for representation - blue.
    Blue,
    /// Color for representation - magenta.
    Magenta,
    /// Color for representation - cyan.
    Cyan,
    /// Color for representation - white.
    White,
}
