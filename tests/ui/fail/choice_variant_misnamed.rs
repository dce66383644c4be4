use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirChoice)]
enum Value {
    Amount(Quantity),
}

fn main() {}
