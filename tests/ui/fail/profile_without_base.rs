use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(url = "https://example.org/p")]
struct Profile {
    #[fhir(slice = component, by = code)]
    systolic: ObservationComponent,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
