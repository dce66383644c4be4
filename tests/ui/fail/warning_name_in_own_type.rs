#![deny(deprecated)]
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

#[derive(FhirResource)]
#[fhir(invariant(key = "p-1", expr = "step.all(does.exists())", human = "Wrong"))]
pub struct Plan {
    step: Vec<Step>,
}

#[derive(FhirElement)]
struct Step {
    dose: Option<Quantity>,
}

fn main() {}
