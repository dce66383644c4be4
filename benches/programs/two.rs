//! Reads, validates and writes Patients and Observations, and names no other resource.

use fhir_resources::prelude::*;
use fhir_resources::r5::{Observation, Patient};

fn main() -> harness::Served {
    harness::Worker::new(|text| Patient::from_json(text).ok())
        .on_value("validate", |patient| Some(patient.validate().to_string()))
        .on_value("write", |patient| Some(patient.to_json()))
        .on_text("observation", |text| {
            let observation = Observation::from_json(text).ok()?;
            Some((observation.validate().to_string(), observation.to_json()))
        })
        .serve()
}
