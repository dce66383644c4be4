use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    #[fhir(binding = ["yes"])]
    active: Option<bool>,
}

fn main() {}
