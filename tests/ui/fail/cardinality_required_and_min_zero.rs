use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(required, min = 0)]
    note: Vec<String>,
}

fn main() {}
