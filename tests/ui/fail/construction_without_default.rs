use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
struct Reading {
    note: String,
}

fn main() {
    let _ = fhir!(Reading { note: "a" });
}
