#![deny(deprecated)]
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
struct Profile {
    #[fhir(slice = component, by = code)]
    systolic: Systolic,
    #[fhir(slice = component)]
    diastolic: Diastolic,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

#[derive(FhirElement)]
#[fhir(base = ObservationComponent)]
struct Systolic {
    #[fhir(pattern = coding("http://loinc.org", "8480-6"))]
    code: CodeableConcept,
}

#[derive(FhirElement)]
#[fhir(base = ObservationComponent)]
struct Diastolic {
    #[fhir(pattern = coding("http://loinc.org", "8480-6"))]
    code: CodeableConcept,
}

fn main() {}
