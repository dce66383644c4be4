//! The laws of profiles, on seeded mutations of the samples.

use fastrand::Rng;
use fhir_resources::prelude::*;
use fhir_resources::r5::Observation;
use serde_json::{Value, json};

use crate::examples::blood_pressure::BloodPressure;
use crate::examples::discharge_summary::DischargeSummary;
use crate::examples::hospital_patient::HospitalPatient;
use crate::examples::lab_result::LabResult;
use crate::examples::vital_signs::VitalSigns;
use crate::samples;
use crate::verdicts::{Tested, derived, errors, loaded, without_functions};

const CASES: u64 = 400;

fn pointers(json: &Value, at: String, found: &mut Vec<String>) {
    match json {
        Value::Array(items) => (0..)
            .zip(items)
            .for_each(|(index, item)| pointers(item, format!("{at}/{index}"), found)),
        Value::Object(members) => members
            .iter()
            .for_each(|(key, value)| pointers(value, format!("{at}/{key}"), found)),
        _ => {}
    }
    found.push(at);
}

/// Removes, repeats, reorders, extends or changes one thing.
fn mutate(json: &mut Value, rng: &mut Rng) {
    let mut all = Vec::new();
    pointers(json, String::new(), &mut all);
    let donor = json.pointer(rng.choice(&all).unwrap()).unwrap().clone();
    match json.pointer_mut(rng.choice(&all).unwrap()).unwrap() {
        Value::Array(items) => match rng.u8(..4) {
            0 if items.len() > 1 => drop(items.remove(rng.usize(..items.len()))),
            1 => items.push(rng.choice(items.iter()).unwrap().clone()),
            _ => rng.shuffle(items),
        },
        Value::Object(members) => match (
            rng.u8(..4),
            rng.choice(members.keys().cloned().collect::<Vec<_>>()),
        ) {
            (0, Some(key)) => drop(members.remove(&key)),
            (1, Some(key)) => drop(members.insert(
                format!("_{key}"),
                json!({"extension": [samples::other_extension()]}),
            )),
            (2, _) => drop(members.insert("id".to_owned(), json!("added"))),
            _ => {
                let extensions = members
                    .entry("extension")
                    .or_insert(json!([]))
                    .as_array_mut()
                    .unwrap();
                extensions.insert(rng.usize(..=extensions.len()), samples::other_extension());
            }
        },
        Value::Bool(value) => *value = !*value,
        value @ Value::Number(_) => *value = json!(f64::from(rng.i16(-100..5000)) / 10.0),
        value if donor.is_string() => *value = donor,
        _ => {}
    }
}

/// The mutations of `sample` that the base type can hold.
fn mutations<B: FhirType>(sample: &Value) -> impl Iterator<Item = B> {
    (0..CASES).filter_map(|seed| {
        let (mut json, mut rng) = (sample.clone(), Rng::with_seed(seed));
        (0..rng.u8(1..=4)).for_each(|_| mutate(&mut json, &mut rng));
        B::from_json(&json.to_string()).ok()
    })
}

fn hold_the_laws<P: Tested>(sample: &Value) {
    let exported = loaded::<P>();
    let plain = fhir_resources::r5::Validator::builder()
        .silence("vital-signs")
        .build();
    let (mut accepted, mut refused) = (0, 0);
    for base in mutations::<P::Base>(sample) {
        let json = base.to_json();
        // Whatever the struct takes comes back, valid or not.
        let found = derived::<P>(&base);
        match P::from_json(&json) {
            Ok(profile) => assert_eq!(
                (profile.to_json(), errors(&profile.validate())),
                (json.clone(), found.clone())
            ),
            Err(error) => assert!(!found.is_empty(), "{error}\n{json}"),
        }
        assert!(
            errors(&plain.validate(&base)).is_subset(&found),
            "the profile forgives the base's errors in {json}"
        );
        assert_eq!(
            errors(&exported.validate(&base)),
            without_functions(&found),
            "loaded and derived differ on {json}"
        );
        *(if found.is_empty() {
            &mut accepted
        } else {
            &mut refused
        }) += 1;
    }
    assert!(
        accepted >= 50 && refused >= 50,
        "{accepted} accepted and {refused} refused is no test"
    );
}

#[test]
fn vital_signs_lose_nothing_only_narrow_and_export_their_verdicts() {
    hold_the_laws::<VitalSigns>(&samples::heart_rate());
    hold_the_laws::<VitalSigns>(&samples::blood_pressure());
}

#[test]
fn blood_pressures_lose_nothing_only_narrow_and_export_their_verdicts() {
    hold_the_laws::<BloodPressure>(&samples::blood_pressure());
}

#[test]
fn patients_lose_nothing_only_narrow_and_export_their_verdicts() {
    hold_the_laws::<HospitalPatient>(&samples::patient());
}

#[test]
fn lab_results_lose_nothing_only_narrow_and_export_their_verdicts() {
    hold_the_laws::<LabResult>(&samples::lab_result());
}

#[test]
fn documents_lose_nothing_only_narrow_and_export_their_verdicts() {
    hold_the_laws::<DischargeSummary>(&samples::discharge_summary());
}

#[test]
fn a_profile_finds_every_error_that_its_parent_does() {
    let mut refused = 0;
    for base in mutations::<Observation>(&samples::blood_pressure()) {
        let (parent, child) = (
            derived::<VitalSigns>(&base),
            derived::<BloodPressure>(&base),
        );
        assert!(
            parent.is_subset(&child),
            "{parent:?} against {child:?} in {}",
            base.to_json()
        );
        refused += usize::from(!parent.is_empty());
    }
    assert!(refused >= 50);
}
