use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirChoice)]
#[fhir(base = Quantity)]
enum When {
    DateTime(DateTime),
}

fn main() {}
