use fhir_resources::prelude::*;

#[derive(FhirResource)]
#[fhir(required)]
struct Reading {
    note: Vec<String>,
}

fn main() {}
