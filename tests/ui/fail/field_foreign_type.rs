use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    taken: Option<std::time::Duration>,
}

fn main() {}
