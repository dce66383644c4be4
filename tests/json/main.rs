//! Reading, writing and building values.

mod construction;
mod conversions;
mod footprint;
mod limits;
mod primitives;
mod reading;
mod releases;
mod round_trip;
mod serde_routes;

use fhir_resources::Issue;

/// JSON that is written with `'` for `"`.
fn json(text: &str) -> String {
    text.replace('\'', "\"")
}

fn patient(members: &str) -> String {
    json(&format!("{{'resourceType':'Patient',{members}}}"))
}

/// An Observation whose quantity is this number.
fn measured(number: &str) -> String {
    json(&format!(
        "{{'resourceType':'Observation','valueQuantity':{{'value':{number}}}}}"
    ))
}

/// Each issue as `rule path`.
fn summary(issues: &[Issue]) -> Vec<String> {
    issues
        .iter()
        .map(|issue| format!("{} {}", issue.rule(), issue.path()))
        .collect()
}
