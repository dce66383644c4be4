use fhir_resources::prelude::*;
use fhir_resources::r5::*;

fn is_named(patient: &Patient) -> bool {
    !patient.name.is_empty()
}

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
struct Profile {
    #[fhir(rule(key = "p-1", check = is_named, human = "Name it"))]
    code: CodeableConcept,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
