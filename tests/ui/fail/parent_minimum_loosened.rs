use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/parent")]
struct Parent {
    subject: Reference,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
#[fhir(parent = Parent)]
struct Profile {
    subject: Option<Reference>,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
