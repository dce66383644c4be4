use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(max = 2, max = 3)]
    note: Vec<String>,
}

fn main() {}
