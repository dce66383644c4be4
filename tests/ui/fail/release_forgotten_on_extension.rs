use fhir_resources::r4::prelude::*;
use fhir_resources::r4::*;

#[derive(FhirExtension)]
#[fhir(url = "https://example.org/e")]
struct Since {
    value: Period,
}

fn main() {}
