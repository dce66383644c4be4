//! The worker for fhirbolt. Its JSON functions drive `serde_json` through serde's traits.
#![forbid(unsafe_code)]

use fhirbolt::model::r5::Resource;

/// Answers the driver's requests.
pub fn serve() -> harness::Served {
    #[cfg(feature = "xml")]
    if harness::wants_xml() {
        return harness::Worker::<Resource>::new(|text| fhirbolt::xml::from_str(text, None).ok())
            .on_value("write", |value| fhirbolt::xml::to_string(value, None).ok())
            .serve();
    }
    harness::Worker::<Resource>::new(|text| fhirbolt::json::from_str(text, None).ok())
        .on_value("write", |value| fhirbolt::json::to_string(value, None).ok())
        .serve()
}
