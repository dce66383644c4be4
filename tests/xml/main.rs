//! Reading and writing XML.

mod faults;
mod narrative;
mod own_types;
mod saved_files;
mod streams;
mod values;

use fhir_resources::Issue;
use fhir_resources::prelude::*;
use fhir_resources::r5::{Patient, Validator};

const XMLNS: &str = r#"xmlns="http://hl7.org/fhir""#;

fn patient(content: &str) -> String {
    format!("<Patient {XMLNS}>{content}</Patient>")
}

fn json_of(content: &str) -> String {
    let json = Patient::from_xml(&patient(content)).unwrap().to_json();
    json[r#"{"resourceType":"Patient","#.len()..json.len() - 1].to_owned()
}

fn named<'a>(issues: impl IntoIterator<Item = &'a Issue>) -> Vec<String> {
    let name = |issue: &Issue| format!("{} {}", issue.rule(), issue.path());
    issues.into_iter().map(name).collect()
}

/// The rule and the path of each error.
fn errors(xml: &str) -> Vec<String> {
    named(Validator::new().validate_xml(xml).errors())
}
