use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "blood-pressure")]
struct Profile {
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
