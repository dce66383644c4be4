use fhir_resources::prelude::*;
use fhir_resources::r5::Resource;

#[derive(FhirView)]
#[fhir(resource = Resource)]
struct Row {
    id: Option<String>,
}

fn main() {}
