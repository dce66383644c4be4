use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
struct Profile {
    status: Code<ObservationStatus>,
    cdoe: CodeableConcept,
}

fn main() {}
