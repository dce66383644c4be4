use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
struct Parent {
    #[fhir(rest)]
    rest: Rest<Observation>,
}

#[derive(FhirResource)]
#[fhir(base = Parent, url = "https://example.org/child")]
struct Profile {
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
