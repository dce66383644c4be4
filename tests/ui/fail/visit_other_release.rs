use fhir_resources::prelude::*;
use fhir_resources::r5::*;

fn main() {
    let _ = Patient::default().for_each_value::<fhir_resources::r4::HumanName>(|_, _| {});
}
