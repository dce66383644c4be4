//! What the library offers its users' tests.

use fhir_resources::assert_fhir_eq;
use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use fhir_resources::testing::differences;

use crate::assert_valid;

#[test]
fn differences_are_the_smallest_parts_that_differ() {
    let left = fhir!(Observation {
        effective: DateTime::from("2026"),
        value: Quantity::ucum("4.5", "g"),
        note: ["a", "b", "c"],
    });
    let right = fhir!(Observation {
        effective: Period::since("2026"),
        value: Quantity::ucum("4.50", "g"),
        note: ["b", "c", "d"],
    });
    let lines: Vec<String> = differences(&left, &right)
        .iter()
        .map(ToString::to_string)
        .collect();
    assert_eq!(
        lines,
        [
            r#"Observation.effective: dateTime "2026" != Period {"start":"2026"}"#,
            "Observation.value.value: 4.5 != 4.50",
            r#"Observation.note[0]: {"text":"a"} != nothing"#,
            r#"Observation.note[2]: nothing != {"text":"d"}"#,
        ]
    );
    assert_fhir_eq!(left, Resource::from(left.clone()));
}

#[test]
#[should_panic = "row 7\n  Patient.active: true != nothing"]
fn the_assertion_prints_them() {
    assert_fhir_eq!(
        fhir!(Patient { active: true }),
        Patient::default(),
        "row {}",
        7
    );
}

#[test]
fn uuids_are_random_until_they_are_made_repeatable() {
    let build = || {
        let mut bundle = Bundle::transaction();
        let subject = bundle.push_create(fhir!(Patient { active: true }));
        bundle.push_create(fhir!(Encounter {
            status: EncounterStatus::Planned,
            subject
        }));
        bundle
    };
    assert_ne!(build(), build());
    let bundle = build().with_repeatable_uuids();
    assert_fhir_eq!(bundle, build().with_repeatable_uuids());
    assert_valid(&bundle);
    let first = "urn:uuid:00000000-0000-4000-8000-000000000001";
    assert_eq!(bundle.to_json().matches(first).count(), 2);
}
