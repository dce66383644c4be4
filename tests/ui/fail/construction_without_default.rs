use fhir_resources::prelude::*;

#[derive(FhirResource)]
struct Reading {
    note: String,
}

fn main() {
    let _ = fhir!(Reading { note: "a" });
}
