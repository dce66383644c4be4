use fhir_resources::prelude::*;

#[derive(FhirExtension)]
struct Flag {
    value: bool,
}

fn main() {}
