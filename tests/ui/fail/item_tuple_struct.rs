use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading(String);

fn main() {}
