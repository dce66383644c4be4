use fhir_resources::prelude::*;

#[derive(FhirCode)]
enum Status {
    Final,
    #[fhir(rename = "final")]
    Done,
}

fn main() {}
