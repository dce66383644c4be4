use fhir_resources::prelude::*;
use fhir_resources::r5::*;

fn main() {
    let _ = fhir!(Patient { birth_date: "1970".parse::<Date>() });
}
