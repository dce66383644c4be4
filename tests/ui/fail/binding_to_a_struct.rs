use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(binding = Quantity)]
    status: Option<String>,
}

fn main() {}
