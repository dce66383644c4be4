use fhir_resources::prelude::*;

#[derive(FhirElement)]
union Reading {
    count: u32,
}

fn main() {}
