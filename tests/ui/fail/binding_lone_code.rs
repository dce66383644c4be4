use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(binding = "final")]
    status: Option<String>,
}

fn main() {}
