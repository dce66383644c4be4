use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirExtension)]
#[fhir(url = "https://example.org/flag")]
struct Flag {
    value: bool,
}

#[derive(FhirResource)]
#[fhir(base = Bundle, url = "https://example.org/p")]
struct Profile {
    #[fhir(extension)]
    flag: Option<Flag>,
    #[fhir(rest)]
    rest: Rest<Bundle>,
}

fn main() {}
