#![deny(deprecated)]
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Patient, url = "https://example.org/p")]
#[fhir(invariant(key = "p-1", expr = "record_number.exists()", human = "Wrong"))]
struct Profile {
    #[fhir(slice = identifier, by = system, element(system, fixed = "urn:example:a"))]
    record_number: Identifier,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn main() {}
