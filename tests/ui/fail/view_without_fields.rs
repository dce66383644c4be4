use fhir_resources::prelude::*;

#[derive(FhirView)]
#[fhir(resource = fhir_resources::r5::Patient)]
struct Row {}

fn main() {}
