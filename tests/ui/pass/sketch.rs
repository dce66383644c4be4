//! A profile that spells out what its types already say.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

/// A blood pressure reading with both of its parts.
#[derive(Debug, Clone, PartialEq, FhirResource)]
#[fhir(base = Observation, url = "https://example.org/StructureDefinition/blood-pressure")]
#[fhir(invariant(
    key = "bp-1",
    expr = "effective.exists() or issued.exists()",
    human = "Say when"
))]
pub struct BloodPressure {
    #[fhir(required, binding = ["final", "amended"])]
    pub status: Code<ObservationStatus>,
    #[fhir(required, pattern = coding("http://loinc.org", "85354-9"))]
    pub code: CodeableConcept,
    #[fhir(required, must_support, target = Patient)]
    pub subject: Reference,
    #[fhir(choice = "effective")]
    pub effective: Option<DateTime>, // a choice narrowed to one type
    #[fhir(slice = component, by = code)]
    pub systolic: Systolic, // 1..1, a derived element with its own pattern on `code`
    #[fhir(slice = component, by = code)]
    pub diastolic: Diastolic,
    #[fhir(extension)]
    pub position: Option<BodyPosition>, // a #[derive(FhirExtension)] type that knows its url
    #[fhir(rest)]
    pub rest: Rest<Observation>, // all that the profile does not name
}

#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = ObservationComponent)]
pub struct Systolic {
    #[fhir(pattern = coding("http://loinc.org", "8480-6"))]
    pub code: CodeableConcept,
}

#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = ObservationComponent)]
pub struct Diastolic {
    #[fhir(pattern = coding("http://loinc.org", "8462-4"))]
    pub code: CodeableConcept,
}

#[derive(Debug, Clone, PartialEq, FhirExtension)]
#[fhir(url = "https://example.org/StructureDefinition/body-position")]
pub struct BodyPosition {
    pub value: CodeableConcept,
}

#[test]
fn it_is_read_widened_and_exported() -> Result<(), Box<dyn std::error::Error>> {
    let mut made = BloodPressure::new(
        ObservationStatus::Final,
        "Patient/1",
        Systolic::new(),
        Diastolic::new(),
    );
    made.effective.set("2026-03-14");
    let text = &made.to_json();

    let reading = BloodPressure::from_json(text)?;
    let observation: Observation = reading.into();
    let definition = BloodPressure::structure_definition();

    assert_eq!(BloodPressure::try_from(observation)?, made);
    assert!(
        definition?
            .to_json()
            .contains("Observation.component:systolic")
    );
    Ok(())
}
