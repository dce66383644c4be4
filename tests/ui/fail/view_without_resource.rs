use fhir_resources::prelude::*;

#[derive(FhirView)]
struct Row {
    id: Option<String>,
}

fn main() {}
