//! `any.rs` with a derived profile in the same file.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(Debug, Clone, PartialEq, FhirResource)]
#[fhir(base = Observation, url = "https://example.org/StructureDefinition/weight")]
#[fhir(invariant(key = "w-1", expr = "effective.exists()", human = "Say when"))]
struct Weight {
    #[fhir(required, binding = ["final", "amended"])]
    status: Code<ObservationStatus>,
    #[fhir(required, pattern = coding("http://loinc.org", "29463-7"))]
    code: CodeableConcept,
    #[fhir(required, must_support, target = Patient)]
    subject: Reference,
    #[fhir(choice = "effective")]
    effective: Option<DateTime>,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() -> harness::Served {
    harness::Worker::new(|text| Resource::from_json(text).ok())
        .on_value("validate", |resource| Some(resource.validate().to_string()))
        .on_value("write", |resource| Some(resource.to_json()))
        .on_text("weight", |text| {
            let weight = Weight::from_json(text).ok()?;
            Some((weight.validate().to_string(), weight.to_json()))
        })
        .serve()
}
