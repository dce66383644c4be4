//! Reads and writes Patients and Observations, and names no other resource.

use fhir_resources::prelude::*;
use fhir_resources::r5::{Observation, Patient};

fn main() -> harness::Served {
    harness::Worker::new(|text| Patient::from_json(text).ok())
        .on_value("write", |patient| Some(patient.to_json()))
        .on_text("observation", |text| {
            Some(Observation::from_json(text).ok()?.to_json())
        })
        .serve()
}
