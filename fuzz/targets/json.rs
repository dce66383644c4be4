//! Whatever is read is written back with the same meaning, as another parser sees it.
#![no_main]

use fhir_resources::prelude::*;
use fhir_resources::r5::{BundleEntry, Resource, Validator};
use fhir_resources::stream::{BundleReader, NdjsonReader};
use serde_json::Value;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    NdjsonReader::<Resource, _>::new(bytes).for_each(drop);
    BundleReader::<BundleEntry, _>::new(bytes).for_each(drop);
    let strict = Resource::from_slice(bytes);
    let Ok(text) = std::str::from_utf8(bytes) else {
        return assert!(strict.is_err());
    };
    let verdict = Validator::new().validate_json(text);
    let Ok((kept, dropped)) = Resource::from_json_lenient(text) else {
        return assert!(strict.is_err() && !verdict.is_valid());
    };
    assert_eq!(strict.is_ok(), dropped.is_empty());
    assert_eq!(
        verdict.is_valid(),
        dropped.is_empty() && kept.validate().is_valid()
    );

    let written = kept.clone().to_json();
    assert_eq!(
        Resource::from_json(&written).expect("what is written can be read"),
        kept
    );
    if let (true, Ok(before)) = (strict.is_ok(), serde_json::from_str::<Value>(text)) {
        assert_eq!(serde_json::from_str::<Value>(&written).ok(), Some(before));
    }
});
