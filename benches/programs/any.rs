//! Reads, validates and writes any R5 resource: the counterpart of fhirbolt's worker.

use fhir_resources::prelude::*;
use fhir_resources::r5::Resource;

fn main() -> harness::Served {
    harness::Worker::new(|text| Resource::from_json(text).ok())
        .on_value("validate", |resource| Some(resource.validate().to_string()))
        .on_value("write", |resource| Some(resource.to_json()))
        .serve()
}
