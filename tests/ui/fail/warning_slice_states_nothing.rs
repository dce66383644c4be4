#![deny(deprecated)]
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Patient, url = "https://example.org/p")]
struct Profile {
    #[fhir(slice = identifier, by = system, element(value, required))]
    number: Identifier,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn main() {}
