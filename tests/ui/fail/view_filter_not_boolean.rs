use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

#[derive(FhirView)]
#[fhir(resource = Patient, filter = "gender")]
struct Row {
    id: Option<String>,
}

fn main() {}
