use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, DaysOfWeek, Duration, EventTiming, Extension, Period, Range, UnitsOfTime, base,
};

/// Specifies an event that may occur multiple times.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::BackboneElement, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Timing {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// When the event occurs.
    #[fhir(summary)]
    pub event: Vec<DateTime>,
    /// When the event is to occur.
    #[fhir(summary)]
    pub repeat: Option<Box<TimingRepeat>>,
    /// A code for the timing schedule (or just text in code.text).
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
}

/// A set of rules that describe when the event is scheduled.
///
/// The element `Timing.repeat`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Timing.repeat",
    extends = base::Element,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "tim-9",
    expr = "offset.empty() or (when.exists() and when.select($this in ('C' | 'CM' | 'CD' | 'CV')).allFalse())",
    human = "If there's an offset, there must be a when (and not C, CM, CD, CV)"
))]
#[fhir(invariant(
    key = "tim-5",
    expr = "period.hasValue() implies period >= 0",
    human = "period SHALL be a non-negative value"
))]
#[fhir(invariant(
    key = "tim-6",
    expr = "periodMax.empty() or period.exists()",
    human = "If there's a periodMax, there must be a period"
))]
#[fhir(invariant(
    key = "tim-7",
    expr = "durationMax.empty() or duration.exists()",
    human = "If there's a durationMax, there must be a duration"
))]
#[fhir(invariant(
    key = "tim-8",
    expr = "countMax.empty() or count.exists()",
    human = "If there's a countMax, there must be a count"
))]
#[fhir(invariant(
    key = "tim-1",
    expr = "duration.empty() or durationUnit.exists()",
    human = "if there's a duration, there needs to be duration units"
))]
#[fhir(invariant(
    key = "tim-10",
    expr = "timeOfDay.empty() or when.empty()",
    human = "If there's a timeOfDay, there cannot be a when, or vice versa"
))]
#[fhir(invariant(
    key = "tim-2",
    expr = "period.empty() or periodUnit.exists()",
    human = "if there's a period, there needs to be period units"
))]
#[fhir(invariant(
    key = "tim-4",
    expr = "duration.hasValue() implies duration >= 0",
    human = "duration SHALL be a non-negative value"
))]
pub struct TimingRepeat {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Length/Range of lengths, or (Start and/or end) limits.
    #[fhir(choice = "bounds", summary)]
    pub bounds: Option<TimingRepeatBounds>,
    /// Number of times to repeat.
    #[fhir(summary)]
    pub count: Option<PositiveInt>,
    /// Maximum number of times to repeat.
    #[fhir(summary)]
    pub count_max: Option<PositiveInt>,
    /// How long when it happens.
    #[fhir(summary)]
    pub duration: Option<Decimal>,
    /// How long when it happens (Max).
    #[fhir(summary)]
    pub duration_max: Option<Decimal>,
    /// The units of time for the duration, in UCUM units.
    #[fhir(summary)]
    pub duration_unit: Option<Code<UnitsOfTime>>,
    /// Event occurs frequency times per period.
    #[fhir(summary)]
    pub frequency: Option<PositiveInt>,
    /// Event occurs up to frequencyMax times per period.
    #[fhir(summary)]
    pub frequency_max: Option<PositiveInt>,
    /// Event occurs frequency times per period.
    #[fhir(summary)]
    pub period: Option<Decimal>,
    /// Upper limit of period (3-4 hours).
    #[fhir(summary)]
    pub period_max: Option<Decimal>,
    /// The units of time for the period in UCUM units.
    #[fhir(summary)]
    pub period_unit: Option<Code<UnitsOfTime>>,
    /// If one or more days of week is provided, then the action happens only on the specified
    /// day(s).
    #[fhir(summary)]
    pub day_of_week: Vec<Code<DaysOfWeek>>,
    /// Time of day for action.
    #[fhir(summary)]
    pub time_of_day: Vec<Time>,
    /// Code for time period of occurrence.
    #[fhir(summary)]
    pub when: Vec<Code<EventTiming>>,
    /// Minutes from event (before or after).
    #[fhir(summary)]
    pub offset: Option<UnsignedInt>,
}

/// The types that `Timing.repeat.bounds[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum TimingRepeatBounds {
    /// `boundsDuration`
    Duration(Box<Duration>),
    /// `boundsRange`
    Range(Box<Range>),
    /// `boundsPeriod`
    Period(Box<Period>),
}
