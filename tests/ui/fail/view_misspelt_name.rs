use fhir_resources::prelude::*;
use fhir_resources::r5::Observation;

#[derive(FhirView)]
#[fhir(resource = Observation)]
struct Row {
    #[fhir(path = "value.ofType(Quantity).valeu")]
    value: Option<Decimal>,
}

fn main() {}
