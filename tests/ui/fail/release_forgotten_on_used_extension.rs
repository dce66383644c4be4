use fhir_resources::r4::prelude::*;
use fhir_resources::r4::*;

#[derive(FhirResource)]
#[fhir(base = Patient, url = "https://example.org/p")]
struct Profile {
    #[fhir(extension)]
    fasted: Option<Fasted>,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

#[derive(FhirExtension)]
#[fhir(url = "https://example.org/e")]
struct Fasted {
    value: bool,
}

fn main() {}
