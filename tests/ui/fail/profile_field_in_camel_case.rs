use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
struct Profile {
    #[allow(non_snake_case)]
    bodySite: CodeableConcept,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
