use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

#[derive(FhirView)]
#[fhir(resource = Patient)]
struct Row {
    #[fhir(path = "name.first(.family")]
    family: Option<String>,
}

fn main() {}
