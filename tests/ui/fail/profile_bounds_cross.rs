use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirElement)]
#[fhir(base = Quantity)]
struct Profile {
    #[fhir(min_value = 10, max_value = 5)]
    value: Decimal,
    #[fhir(rest)]
    rest: Rest<Quantity>,
}

fn main() {}
