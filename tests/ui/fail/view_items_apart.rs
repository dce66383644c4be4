use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

#[derive(FhirView)]
#[fhir(resource = Patient)]
struct Row {
    #[fhir(for_each = "name")]
    family: Option<String>,
    id: Option<String>,
    #[fhir(for_each = "name")]
    given: Vec<String>,
}

fn main() {}
