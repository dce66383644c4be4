use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirExtension)]
#[fhir(url = "https://example.org/flag", modifier)]
struct Flag {
    value: bool,
}

#[derive(FhirElement)]
#[fhir(base = Quantity)]
struct Profile {
    #[fhir(extension)]
    flag: Option<Flag>,
    #[fhir(rest)]
    rest: Rest<Quantity>,
}

fn main() {}
