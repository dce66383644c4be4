use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/parent")]
struct Parent {
    value: Option<Quantity>,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
#[fhir(parent = Parent)]
struct Profile {
    value: Option<FhirString>,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
