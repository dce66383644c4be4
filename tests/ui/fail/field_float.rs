use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    value: Option<f64>,
}

fn main() {}
