use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Patient, url = "https://example.org/parent")]
struct Parent {
    #[fhir(rest)]
    rest: Rest<Patient>,
}

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
#[fhir(parent = Parent)]
struct Profile {
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
