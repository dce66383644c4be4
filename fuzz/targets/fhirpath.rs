//! Any expression gives an error, or a result that is well-formed JSON, within its limit of work.
#![no_main]

use std::sync::LazyLock;

use fhir_resources::Limits;
use fhir_resources::fhirpath::{Environment, Expression};
use fhir_resources::prelude::*;
use fhir_resources::r5::Observation;

static INPUT: LazyLock<Observation> = LazyLock::new(|| {
    Observation::from_json(include_str!("../seeds/json/observation.json")).expect("a seed")
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(expression) = Expression::parse(text).map_err(|error| error.to_string()) else {
        return;
    };
    let mut limits = Limits::default();
    limits.path_work = 100_000;
    let environment = Environment::new().limits(limits);
    if let Ok(result) = expression
        .evaluate_with(&*INPUT, &environment)
        .map_err(|error| error.to_string())
    {
        serde_json::from_str::<&serde_json::value::RawValue>(&result.to_json())
            .expect("well-formed JSON");
    }
});
