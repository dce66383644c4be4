#![deny(deprecated)]
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Patient, url = "https://example.org/p")]
#[fhir(element(active, fixed = false))]
struct Profile {
    #[fhir(fixed = true)]
    active: bool,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn main() {}
