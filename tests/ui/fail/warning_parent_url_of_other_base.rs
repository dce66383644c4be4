#![deny(deprecated)]
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Patient, url = "https://example.org/p")]
#[fhir(parent = "http://hl7.org/fhir/StructureDefinition/vitalsigns")]
struct Profile {
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn main() {}
