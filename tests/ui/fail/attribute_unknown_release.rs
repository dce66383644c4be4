use fhir_resources::prelude::*;

#[derive(FhirResource)]
#[fhir(release = R6)]
struct Reading {
    status: Option<String>,
}

fn main() {}
