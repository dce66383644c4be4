use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(max = 2)]
    note: Option<String>,
}

fn main() {}
