use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(choice = "value")]
    value: Option<ObservationValue>,
    value_string: Option<String>,
}

fn main() {}
