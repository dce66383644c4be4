//! The worker for `serde_json::Value`, which knows nothing of FHIR.
#![forbid(unsafe_code)]

/// Answers the driver's requests.
pub fn serve() -> harness::Served {
    harness::Worker::<serde_json::Value>::new(|text| serde_json::from_str(text).ok())
        .on_value("write", |value| serde_json::to_string(value).ok())
        .serve()
}
