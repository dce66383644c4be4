use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(slice = note)]
    note: Vec<String>,
}

fn main() {}
