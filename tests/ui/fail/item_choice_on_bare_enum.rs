use fhir_resources::prelude::*;

#[derive(FhirChoice)]
enum Status {
    Final,
}

fn main() {}
