use fhir_resources::prelude::*;
use fhir_resources::r5::Observation;

#[derive(FhirView)]
#[fhir(resource = Observation)]
struct Row {
    #[fhir(path = "encounter.getReferenceKey(Patient)")]
    patient: Option<String>,
}

fn main() {}
