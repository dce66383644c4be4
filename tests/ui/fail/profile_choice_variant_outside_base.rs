use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirChoice)]
#[fhir(base = ObservationEffective)]
enum When {
    DateTime(DateTime),
    Age(Age),
}

fn main() {}
