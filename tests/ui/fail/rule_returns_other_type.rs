use fhir_resources::prelude::*;
use fhir_resources::r5::*;

fn codings(code: &CodeableConcept) -> usize {
    code.coding.len()
}

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/p")]
struct Profile {
    #[fhir(rule(key = "p-1", check = codings, human = "Code it"))]
    code: CodeableConcept,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn main() {}
