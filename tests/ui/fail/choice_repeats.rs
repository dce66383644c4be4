use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(choice = "value")]
    value: Vec<ObservationValue>,
}

fn main() {}
