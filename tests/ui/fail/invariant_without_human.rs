use fhir_resources::prelude::*;

#[derive(FhirResource)]
#[fhir(invariant(key = "r-1", expr = "note.exists()"))]
struct Reading {
    note: Vec<String>,
}

fn main() {}
