use fhir_resources::prelude::*;

#[derive(FhirResource)]
enum Status {
    Final,
}

fn main() {}
