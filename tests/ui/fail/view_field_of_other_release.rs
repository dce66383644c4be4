use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

#[derive(FhirView)]
#[fhir(resource = Patient)]
struct Row {
    name: Vec<fhir_resources::r4::HumanName>,
}

fn main() {}
