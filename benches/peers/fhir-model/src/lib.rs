//! The worker for fhir-model, which reads and writes through serde's traits.
#![forbid(unsafe_code)]

use fhir_model::r5::resources::Resource;

/// Answers the driver's requests.
pub fn serve() -> harness::Served {
    harness::Worker::<Resource>::new(|text| serde_json::from_str(text).ok())
        .on_value("write", |value| serde_json::to_string(value).ok())
        .serve()
}
