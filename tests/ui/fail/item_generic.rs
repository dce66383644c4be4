use fhir_resources::prelude::*;

#[derive(FhirElement)]
struct Reading<T> {
    value: T,
}

fn main() {}
