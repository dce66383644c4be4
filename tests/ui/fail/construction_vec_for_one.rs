use fhir_resources::prelude::*;
use fhir_resources::r5::*;

fn main() {
    let _ = fhir!(HumanName { family: vec!["a", "b"] });
}
