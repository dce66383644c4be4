use fhir_resources::prelude::*;

#[derive(FhirElement)]
#[fhir(base = FhirString)]
struct Profile {
    id: Option<String>,
}

fn main() {}
