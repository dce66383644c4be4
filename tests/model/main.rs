//! The generated model, and what is written by hand for it, as a user meets them.

mod building;
mod bundles;
mod calculations;
mod compartments;
mod diff;
mod inputs;
mod json_patch;
mod patch;
mod reading;
mod references;
mod releases;
mod search;
mod subsets;
mod testing;
mod visiting;

use fhir_resources::prelude::*;
use serde_json::Value;

/// A value's JSON, to compare with `json!`.
fn json_of(value: &impl FhirType) -> Value {
    serde_json::from_str(&value.to_json()).unwrap()
}

fn read<T: FhirType>(json: &Value) -> T {
    T::from_json(&json.to_string()).unwrap()
}

#[track_caller]
fn assert_valid(value: &impl FhirType) {
    let report = value.validate();
    assert!(report.is_valid(), "{report}");
}
