use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
#[fhir(element(subject, max = 2))]
struct Profile {
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
