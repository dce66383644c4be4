use fhir_resources::prelude::*;
use fhir_resources::r5::HumanName;

#[derive(FhirView)]
#[fhir(resource = HumanName)]
struct Row {
    family: Option<String>,
}

fn main() {}
