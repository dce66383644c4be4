use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirElement)]
#[fhir(base = Quantity)]
struct Dose {
    value: Decimal,
    #[fhir(rest)]
    rest: Rest<Quantity>,
}

#[derive(FhirResource)]
struct Reading {
    dose: Option<Dose>,
}

fn main() {}
