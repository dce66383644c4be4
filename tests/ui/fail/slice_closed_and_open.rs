use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
struct Profile {
    #[fhir(slice = component, closed, open_at_end)]
    systolic: ObservationComponent,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
