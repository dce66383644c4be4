use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

#[derive(FhirView)]
#[fhir(resource = Patient)]
struct Row {
    id: Option<String>,
    #[fhir(name = "id", path = "getResourceKey()")]
    key: Option<String>,
}

fn main() {}
