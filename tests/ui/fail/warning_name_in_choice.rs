#![deny(deprecated)]
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
struct Profile {
    #[fhir(invariant(key = "p-1", expr = "ofType(Range).low.unti.exists()", human = "Wrong"))]
    value: Option<ObservationValue>,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
