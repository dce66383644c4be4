use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirElement)]
#[fhir(base = ObservationComponent, url = "https://example.org/part")]
struct Profile {
    #[fhir(rest)]
    rest: Rest<ObservationComponent>,
}

fn main() {}
