use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirCode)]
enum Status {
    Final,
    Done,
}

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
struct Profile {
    status: Status,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
