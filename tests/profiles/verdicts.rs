//! Judges JSON with a derived profile, and with that profile exported and loaded.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use fhir_resources::prelude::*;
use fhir_resources::r5::Validator;
use fhir_resources::{ConversionError, Report, ValidatorBuilder};
use serde_json::Value;

/// The keys of the rules that are Rust functions, which an export cannot hold.
const FUNCTIONS: [&str; 2] = ["bp-1", "lab-2"];

/// A profile of an R5 resource.
pub trait Tested:
    FhirProfile<Release = R5, Base: FhirType<Release = R5> + Clone>
    + TryFrom<Self::Base, Error = ConversionError<Self::Base>>
{
}

impl<P> Tested for P where
    P: FhirProfile<Release = R5, Base: FhirType<Release = R5> + Clone>
        + TryFrom<P::Base, Error = ConversionError<P::Base>>
{
}

/// Each error as `path rule`.
pub fn errors(report: &Report) -> BTreeSet<String> {
    report
        .errors()
        .map(|issue| format!("{} {}", issue.path(), issue.rule()))
        .collect()
}

pub fn without_functions(errors: &BTreeSet<String>) -> BTreeSet<String> {
    let is_exported = |error: &&String| !FUNCTIONS.iter().any(|key| error.ends_with(key));
    errors.iter().filter(is_exported).cloned().collect()
}

/// A validator that holds resources to the export of `P`, and has those of the examples that it names.
pub fn loaded<P: Tested>() -> Validator {
    static EXAMPLES: LazyLock<Vec<(&str, String)>> = LazyLock::new(definitions);
    let mut needed = vec![P::structure_definition_json().unwrap()];
    let is_named = |name: &str, by: &[String]| {
        by.iter()
            .any(|json| json.contains(&format!("example.org/StructureDefinition/{name}\"")))
    };
    while let Some((_, json)) = EXAMPLES
        .iter()
        .find(|(name, json)| !needed.contains(json) && is_named(name, &needed))
    {
        needed.push(json.clone());
    }
    let load = |builder: ValidatorBuilder<R5>, json| builder.load_json(json).unwrap();
    needed
        .iter()
        // A derived type is not held to the profile that its code implies.
        .fold(Validator::builder().silence("vital-signs"), load)
        .profile(P::URL)
        .unwrap()
        .build()
}

/// The errors that the derived profile finds. If there are none, the value comes back unchanged.
pub fn derived<P: Tested>(base: &P::Base) -> BTreeSet<String> {
    match P::try_from(base.clone()) {
        Ok(profile) => {
            assert_eq!(profile.to_json(), base.to_json());
            assert_eq!(profile.to_base().to_json(), base.to_json());
            errors(&profile.validate())
        }
        Err(error) => {
            assert_eq!(error.value().to_json(), base.to_json());
            errors(error.report())
        }
    }
}

/// Checks that the derived and the loaded profile both find exactly these errors.
#[track_caller]
pub fn assert_errors<P: Tested>(json: &Value, expected: &[&str]) {
    let base = P::Base::from_json(&json.to_string()).unwrap();
    let expected: BTreeSet<String> = expected.iter().map(|error| (*error).to_owned()).collect();
    assert_eq!(derived::<P>(&base), expected, "derived");
    assert_eq!(
        errors(&loaded::<P>().validate(&base)),
        without_functions(&expected),
        "loaded"
    );
}

/// `json` with `value` at a JSON pointer. `null` removes what is there, and an index past the end appends.
pub fn with(mut json: Value, pointer: &str, value: Value) -> Value {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    match (json.pointer_mut(parent).unwrap(), value) {
        (Value::Array(items), Value::Null) => drop(items.remove(key.parse().unwrap())),
        (Value::Array(items), value) => match items.get_mut(key.parse::<usize>().unwrap()) {
            Some(item) => *item = value,
            None => items.push(value),
        },
        (Value::Object(members), Value::Null) => drop(members.remove(key).unwrap()),
        (parent, value) => parent[key] = value,
    }
    json
}

pub fn without(json: Value, pointer: &str) -> Value {
    with(json, pointer, Value::Null)
}

/// The StructureDefinition of each example by itself, with the end of its URL.
fn definitions() -> Vec<(&'static str, String)> {
    use crate::examples::*;
    fn of<P: FhirProfile>() -> (&'static str, String) {
        (
            P::URL.rsplit('/').next().unwrap(),
            P::structure_definition_json().unwrap(),
        )
    }
    vec![
        of::<vital_signs::VitalSigns>(),
        of::<blood_pressure::BloodPressure>(),
        of::<blood_pressure::BodyPosition>(),
        of::<hospital_patient::HospitalPatient>(),
        of::<hospital_patient::RecordNumber>(),
        of::<hospital_patient::Interpreter>(),
        of::<hospital_patient::TrialEnrolment>(),
        of::<lab_result::LabResult>(),
        of::<lab_result::UcumQuantity>(),
        of::<discharge_summary::DischargeSummary>(),
    ]
}
