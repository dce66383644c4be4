use fhir_resources::prelude::*;
use fhir_resources::r5::Observation;

#[derive(FhirView)]
#[fhir(resource = Observation, filter = "code.codng.exists()")]
struct Row {
    id: Option<String>,
}

fn main() {}
