use crate::r5::prelude::*;
use crate::r5::{DaysOfWeek, Extension, Period, base};

/// Availability data for an {item}.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Availability {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Times the {item} is available.
    #[fhir(summary)]
    pub available_time: Vec<AvailabilityAvailableTime>,
    /// Not available during this time due to provided reason.
    #[fhir(summary)]
    pub not_available_time: Vec<AvailabilityNotAvailableTime>,
}

/// Times the {item} is available.
///
/// The element `Availability.availableTime`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Availability.availableTime",
    extends = base::Element,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "av-1",
    expr = "allDay.exists().not() or (allDay implies availableStartTime.exists().not() and availableEndTime.exists().not())",
    human = "Cannot include start/end times when selecting all day availability."
))]
pub struct AvailabilityAvailableTime {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// mon | tue | wed | thu | fri | sat | sun.
    #[fhir(summary)]
    pub days_of_week: Vec<Code<DaysOfWeek>>,
    /// Always available? i.e. 24 hour service.
    #[fhir(summary)]
    pub all_day: Option<Boolean>,
    /// Opening time of day (ignored if allDay = true).
    #[fhir(summary)]
    pub available_start_time: Option<Time>,
    /// Closing time of day (ignored if allDay = true).
    #[fhir(summary)]
    pub available_end_time: Option<Time>,
}

/// Not available during this time due to provided reason.
///
/// The element `Availability.notAvailableTime`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Availability.notAvailableTime",
    extends = base::Element,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AvailabilityNotAvailableTime {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Reason presented to the user explaining why time not available.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Service not available during this period.
    #[fhir(summary)]
    pub during: Option<Box<Period>>,
}
