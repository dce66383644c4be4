use fhir_resources::prelude::*;
use fhir_resources::r5::Observation;

#[derive(FhirView)]
#[fhir(resource = Observation)]
struct Row {
    code: Option<String>,
}

fn main() {}
