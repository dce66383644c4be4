use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(required = true)]
    status: Option<String>,
}

fn main() {}
