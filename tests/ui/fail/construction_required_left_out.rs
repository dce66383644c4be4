use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
struct Profile {
    subject: Reference,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {
    let _ = fhir!(Profile { note: ["a"] });
}
