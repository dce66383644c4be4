use crate::r6_ballot3::prelude::FhirCode;

/// Real-world event relating to the schedule.
///
/// The value set `http://hl7.org/fhir/ValueSet/event-timing`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/event-timing",
    system = "http://terminology.hl7.org/CodeSystem/v3-TimingEvent",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EventTiming {
    /// Event occurs during the morning.
    #[fhir(rename = "MORN", system = "http://hl7.org/fhir/event-timing")]
    Morn,
    /// Event occurs during the early morning.
    #[fhir(rename = "MORN.early", system = "http://hl7.org/fhir/event-timing")]
    MornEarly,
    /// Event occurs during the late morning.
    #[fhir(rename = "MORN.late", system = "http://hl7.org/fhir/event-timing")]
    MornLate,
    /// Event occurs around 12:00pm.
    #[fhir(rename = "NOON", system = "http://hl7.org/fhir/event-timing")]
    Noon,
    /// Event occurs during the afternoon.
    #[fhir(rename = "AFT", system = "http://hl7.org/fhir/event-timing")]
    Aft,
    /// Event occurs during the early afternoon.
    #[fhir(rename = "AFT.early", system = "http://hl7.org/fhir/event-timing")]
    AftEarly,
    /// Event occurs during the late afternoon.
    #[fhir(rename = "AFT.late", system = "http://hl7.org/fhir/event-timing")]
    AftLate,
    /// Event occurs during the evening.
    #[fhir(rename = "EVE", system = "http://hl7.org/fhir/event-timing")]
    Eve,
    /// Event occurs during the early evening.
    #[fhir(rename = "EVE.early", system = "http://hl7.org/fhir/event-timing")]
    EveEarly,
    /// Event occurs during the late evening.
    #[fhir(rename = "EVE.late", system = "http://hl7.org/fhir/event-timing")]
    EveLate,
    /// Event occurs during the night.
    #[fhir(rename = "NIGHT", system = "http://hl7.org/fhir/event-timing")]
    Night,
    /// Event occurs \[offset\] after subject goes to sleep.
    #[fhir(rename = "PHS", system = "http://hl7.org/fhir/event-timing")]
    Phs,
    /// Event occurs a single time (with no repetitions) as soon as possible after the scheduled or
    /// actual start of the overall event.
    #[fhir(rename = "IMD", system = "http://hl7.org/fhir/event-timing")]
    Imd,
    /// \*\*Description:\*\* Prior to beginning a regular period of extended sleep (this would
    /// exclude naps).
    #[fhir(rename = "HS")]
    Hs,
    /// \*\*Description:\*\* Upon waking up from a regular period of sleep, in order to start
    /// regular activities (this would exclude waking up from a nap or temporarily waking up during
    /// a period of sleep).
    #[fhir(rename = "WAKE")]
    Wake,
    /// \*\*Description:\*\* meal (from lat. ante cibus).
    #[fhir(rename = "C")]
    C,
    /// \*\*Description:\*\* breakfast (from lat. cibus matutinus).
    #[fhir(rename = "CM")]
    Cm,
    /// \*\*Description:\*\* lunch (from lat. cibus diurnus).
    #[fhir(rename = "CD")]
    Cd,
    /// \*\*Description:\*\* dinner (from lat. cibus vespertinus).
    #[fhir(rename = "CV")]
    Cv,
    /// before meal (from lat. ante cibus).
    #[fhir(rename = "AC")]
    Ac,
    /// before breakfast (from lat. ante cibus matutinus).
    #[fhir(rename = "ACM")]
    Acm,
    /// before lunch (from lat. ante cibus diurnus).
    #[fhir(rename = "ACD")]
    Acd,
    /// before dinner (from lat. ante cibus vespertinus).
    #[fhir(rename = "ACV")]
    Acv,
    /// after meal (from lat. post cibus).
    #[fhir(rename = "PC")]
    Pc,
    /// after breakfast (from lat. post cibus matutinus).
    #[fhir(rename = "PCM")]
    Pcm,
    /// after lunch (from lat. post cibus diurnus).
    #[fhir(rename = "PCD")]
    Pcd,
    /// after dinner (from lat. post cibus vespertinus).
    #[fhir(rename = "PCV")]
    Pcv,
}
