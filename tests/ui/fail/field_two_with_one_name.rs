use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    status: Option<String>,
    #[fhir(rename = "status")]
    state: Option<String>,
}

fn main() {}
