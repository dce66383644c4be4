#![deny(deprecated)]
use fhir_resources::r4::prelude::*;
use fhir_resources::r4::*;

#[derive(FhirResource)]
struct Reading {
    subject: Reference,
}

fn main() {}
