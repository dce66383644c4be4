use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(flatten)]
    status: Option<String>,
}

fn main() {}
