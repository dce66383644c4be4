use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/parent")]
struct Parent {
    #[fhir(fixed = "final")]
    status: Code<ObservationStatus>,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
#[fhir(parent = Parent)]
struct Profile {
    #[fhir(fixed = "amended")]
    status: Code<ObservationStatus>,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
