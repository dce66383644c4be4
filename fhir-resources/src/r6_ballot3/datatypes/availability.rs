use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{DaysOfWeek, Extension, Period, base};

/// Availability data for an {item}, declaring what days/times are available, and any exceptions.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Availability {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// When the availability applies.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Times the {item} is available.
    #[fhir(summary)]
    pub available_time: Vec<AvailabilityAvailableTime>,
    /// Not available during this time due to provided reason.
    #[fhir(summary)]
    pub not_available_time: Vec<AvailabilityNotAvailableTime>,
}

/// A collection of times that the {item} is available.
///
/// The element `Availability.availableTime`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Availability.availableTime",
    extends = base::Element,
    release = R6Ballot3,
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
    /// Indicates which days of the week are available between the start and end Times.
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

/// The {item} is not available during this period of time due to the provided reason.
///
/// The element `Availability.notAvailableTime`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Availability.notAvailableTime",
    extends = base::Element,
    release = R6Ballot3,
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
