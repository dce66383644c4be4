use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(rename = state)]
    status: Option<String>,
}

fn main() {}
