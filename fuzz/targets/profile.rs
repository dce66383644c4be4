//! Any definitions load or give an error, and a profile never makes invalid data valid.
#![no_main]

use fhir_resources::r5::Validator;

const RESOURCES: [&str; 2] = [
    include_str!("../seeds/json/observation.json"),
    include_str!("../seeds/json/patient.json"),
];
const INVALID: &str = r#"{"resourceType":"Observation"}"#;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = Validator::builder()
        .load_package(bytes)
        .map_err(|error| error.to_string());
    let Ok(builder) = Validator::builder()
        .load_json(bytes)
        .map_err(|error| error.to_string())
    else {
        return;
    };
    let Ok(builder) = builder
        .profile("urn:example:profile")
        .map_err(|error| error.to_string())
    else {
        return;
    };
    let validator = builder.build();
    for resource in RESOURCES {
        let _ = validator.validate_json(resource).to_string();
    }
    assert!(!validator.validate_json(INVALID).is_valid());
});
