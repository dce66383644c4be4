use fhir_resources::prelude::*;

#[derive(FhirResource)]
#[fhir(invariant(key = "r-1", expr = "note.exists( or", human = "Give a note"))]
struct Reading {
    note: Vec<String>,
}

fn main() {}
