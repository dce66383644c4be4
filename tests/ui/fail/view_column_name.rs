use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

#[derive(FhirView)]
#[fhir(resource = Patient)]
struct Row {
    #[fhir(name = "birth date")]
    birth_date: Option<Date>,
}

fn main() {}
