#![deny(deprecated)]
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
#[fhir(parent = "http://hl7.org/fhir/StructureDefinition/vitalsigns", prohibit = subject)]
struct Profile {
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
