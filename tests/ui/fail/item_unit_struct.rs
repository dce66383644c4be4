use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading;

fn main() {}
