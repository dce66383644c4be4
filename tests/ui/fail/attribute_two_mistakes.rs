use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(requierd)]
    status: Option<String>,
    #[fhir(min = 3, max = 2)]
    note: Vec<String>,
}

fn main() {}
