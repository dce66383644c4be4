//! The worker for our R5 model. A validation that finds errors has not failed.
#![forbid(unsafe_code)]

use fhir_resources::prelude::*;
use fhir_resources::r5::Resource;
use fhir_resources::{Release, untyped};

/// Answers the driver's requests.
pub fn serve() -> harness::Served {
    if harness::wants_xml() {
        return harness::Worker::new(|text| Resource::from_xml(text).ok())
            .on_value("write", |resource| resource.to_xml().ok())
            .serve();
    }
    harness::Worker::new(|text| Resource::from_json(text).ok())
        .on_value("write", |resource| Some(resource.to_json()))
        .on_text("serde-read", |text| {
            serde_json::from_str::<Resource>(text).ok()
        })
        .on_value("serde-write", |resource| {
            serde_json::to_string(resource).ok()
        })
        .on_text("untyped-read", |text| {
            <untyped::R5 as Release>::Resource::from_json(text).ok()
        })
        .on_value("validate", |resource| Some(resource.validate().is_valid()))
        .on_text("read-validate", |text| {
            Some(Resource::from_json(text).ok()?.validate().is_valid())
        })
        .on_text("lenient-validate", |text| {
            let (resource, dropped) = Resource::from_json_lenient(text).ok()?;
            Some((resource.validate().is_valid(), dropped))
        })
        .serve()
}
