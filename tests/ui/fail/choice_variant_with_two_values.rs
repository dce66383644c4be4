use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirChoice)]
enum Value {
    String(String),
    Range(Quantity, Quantity),
}

fn main() {}
