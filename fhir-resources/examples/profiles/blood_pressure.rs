//! A profile of a profile, with typed slices and a typed extension.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

use super::vital_signs::{VitalSigns, VitalSignsTime};

/// A blood pressure reading with both of its parts.
#[derive(Debug, Clone, PartialEq, FhirResource)]
#[fhir(base = Observation, parent = VitalSigns)]
#[fhir(url = "https://example.org/StructureDefinition/blood-pressure", prohibit = value)]
#[fhir(rule(key = "bp-1", check = is_in_order, human = "The systolic pressure is above the diastolic"))]
pub struct BloodPressure {
    pub status: Code<ObservationStatus>,
    #[fhir(pattern = coding("http://loinc.org", "85354-9"))]
    pub code: CodeableConcept,
    pub subject: Reference,
    pub effective: VitalSignsTime,
    #[fhir(slice = component, by = code)]
    pub systolic: Systolic,
    #[fhir(slice = component, by = code)]
    pub diastolic: Diastolic,
    #[fhir(extension)]
    pub position: Option<BodyPosition>,
    #[fhir(rest)]
    pub rest: Rest<Observation>,
}

fn is_in_order(reading: &BloodPressure) -> bool {
    match (&reading.systolic.value, &reading.diastolic.value) {
        (Some(high), Some(low)) => high
            .value
            .cmp_value(&low.value)
            .is_none_or(|order| order.is_gt()),
        _ => true,
    }
}

/// The pressure while the heart contracts.
#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = ObservationComponent)]
pub struct Systolic {
    #[fhir(pattern = coding("http://loinc.org", "8480-6"))]
    pub code: CodeableConcept,
    pub value: Option<Pressure>,
    #[fhir(rest)]
    pub rest: Rest<ObservationComponent>,
}

/// The pressure between beats.
#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = ObservationComponent)]
pub struct Diastolic {
    #[fhir(pattern = coding("http://loinc.org", "8462-4"))]
    pub code: CodeableConcept,
    pub value: Option<Pressure>,
    #[fhir(rest)]
    pub rest: Rest<ObservationComponent>,
}

/// Millimetres of mercury. With no `rest`, it can have nothing else, such as a `comparator`.
#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = Quantity)]
pub struct Pressure {
    #[fhir(min_value = 0, max_value = 400)]
    pub value: Decimal,
    pub unit: Option<FhirString>,
    #[fhir(fixed = "http://unitsofmeasure.org")]
    pub system: Uri,
    #[fhir(fixed = "mm[Hg]")]
    pub code: Code,
}

/// How the patient was placed.
#[derive(Debug, Clone, PartialEq, FhirExtension)]
#[fhir(url = "https://example.org/StructureDefinition/body-position", context = Observation)]
pub struct BodyPosition {
    pub value: Position,
}

/// How a patient may be placed for a reading.
#[derive(Debug, Clone, Copy, PartialEq, FhirCode)]
#[fhir(system = "https://example.org/CodeSystem/position")]
pub enum Position {
    /// On a chair, with the back supported.
    Sitting,
    /// Upright, for at least a minute.
    Standing,
    /// Lying on the back.
    Supine,
}
