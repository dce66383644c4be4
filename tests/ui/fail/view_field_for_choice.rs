use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

#[derive(FhirView)]
#[fhir(resource = Patient)]
struct Row {
    deceased: Option<bool>,
}

fn main() {}
