use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    note: Option<Vec<String>>,
}

fn main() {}
