use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(requierd)]
    status: Option<String>,
}

fn main() {}
