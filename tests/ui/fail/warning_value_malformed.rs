#![deny(deprecated)]
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Patient, url = "https://example.org/p")]
struct Profile {
    #[fhir(min_value = "01/01/1900")]
    birth_date: Option<Date>,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn main() {}
