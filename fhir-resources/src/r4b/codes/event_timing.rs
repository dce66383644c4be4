use crate::r4b::prelude::FhirCode;

/// Real world event relating to the schedule.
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
    /// HS.
    #[fhir(rename = "HS")]
    Hs,
    /// WAKE.
    #[fhir(rename = "WAKE")]
    Wake,
    /// C.
    #[fhir(rename = "C")]
    C,
    /// CM.
    #[fhir(rename = "CM")]
    Cm,
    /// CD.
    #[fhir(rename = "CD")]
    Cd,
    /// CV.
    #[fhir(rename = "CV")]
    Cv,
    /// AC.
    #[fhir(rename = "AC")]
    Ac,
    /// ACM.
    #[fhir(rename = "ACM")]
    Acm,
    /// ACD.
    #[fhir(rename = "ACD")]
    Acd,
    /// ACV.
    #[fhir(rename = "ACV")]
    Acv,
    /// PC.
    #[fhir(rename = "PC")]
    Pc,
    /// PCM.
    #[fhir(rename = "PCM")]
    Pcm,
    /// PCD.
    #[fhir(rename = "PCD")]
    Pcd,
    /// PCV.
    #[fhir(rename = "PCV")]
    Pcv,
}
