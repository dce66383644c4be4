use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

#[derive(FhirView)]
#[fhir(resource = Patient)]
struct Row {
    #[fhir(for_each = "name", for_each_or_null = "name")]
    family: Option<String>,
}

fn main() {}
