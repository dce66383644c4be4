use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

#[derive(FhirView)]
#[fhir(resource = Patient)]
struct Row {
    #[fhir(path = "name.exists()")]
    named: String,
}

fn main() {}
