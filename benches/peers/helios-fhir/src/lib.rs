//! The worker for helios-fhir, which reads and writes through serde's traits.
#![forbid(unsafe_code)]

use helios_fhir::r5::Resource;

/// Answers the driver's requests.
pub fn serve() -> harness::Served {
    harness::Worker::<Resource>::new(|text| serde_json::from_str(text).ok())
        .on_value("write", |value| serde_json::to_string(value).ok())
        .serve()
}
