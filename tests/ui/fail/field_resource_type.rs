use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    resource_type: String,
}

fn main() {}
