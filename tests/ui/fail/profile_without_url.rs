use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation)]
struct Profile {
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
