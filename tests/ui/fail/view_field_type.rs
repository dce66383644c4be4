use fhir_resources::prelude::*;
use fhir_resources::r5::Observation;

#[derive(FhirView)]
#[fhir(resource = Observation)]
struct Row {
    #[fhir(path = "value.ofType(Quantity).value")]
    value: Option<i32>,
}

fn main() {}
