#![deny(deprecated)]
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Patient, url = "https://example.org/p")]
#[fhir(invariant(key = "p-1", expr = "contact.where(name.all(famly.exists())).empty()", human = "Wrong"))]
struct Profile {
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn main() {}
