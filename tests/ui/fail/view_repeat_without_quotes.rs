use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

#[derive(FhirView)]
#[fhir(resource = Patient)]
struct Row {
    #[fhir(repeat = [extension])]
    url: Option<String>,
}

fn main() {}
