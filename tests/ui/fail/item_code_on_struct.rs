use fhir_resources::prelude::*;

#[derive(FhirCode)]
struct Status {
    code: String,
}

fn main() {}
