use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirExtension)]
#[fhir(url = "https://example.org/trial")]
struct Trial {
    value: bool,
    #[fhir(extension = "site")]
    site: Reference,
    #[fhir(rest)]
    rest: Rest<Extension>,
}

fn main() {}
