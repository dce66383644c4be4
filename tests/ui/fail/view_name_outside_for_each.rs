use fhir_resources::prelude::*;
use fhir_resources::r5::Observation;

#[derive(FhirView)]
#[fhir(resource = Observation)]
struct Row {
    #[fhir(for_each = "component")]
    status: Option<String>,
}

fn main() {}
