//! Mistakes in a profile that the compiler cannot see. None of them lets a value pass.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

use crate::samples::heart_rate;
use crate::verdicts::Tested;

macro_rules! observation_profile {
    ($name:ident: $($attributes:tt)*) => {
        #[derive(Debug, FhirResource)]
        #[fhir(base = Observation, url = "https://example.org/mistaken", $($attributes)*)]
        struct $name {
            #[fhir(rest)]
            rest: Rest<Observation>,
        }
    };
}

#[track_caller]
fn assert_unusable<P: Tested>(place: &str) {
    let reason = P::structure_definition_json()
        .map(drop)
        .unwrap_err()
        .to_string();
    assert!(reason.contains(place), "{reason}");
    let base = P::Base::from_json(&heart_rate().to_string()).unwrap();
    let refusal = P::try_from(base).map(drop).unwrap_err().to_string();
    assert!(refusal.contains(place), "{refusal}");
}

#[test]
fn a_slice_must_fix_something_at_its_discriminator() {
    observation_profile!(Vague: element(identifier, by = system), element(identifier:number, max = 1));
    assert_unusable::<Vague>("identifier:number");
}

#[test]
fn a_value_must_be_well_formed() {
    observation_profile!(BadJson: element(method, pattern = json("{")));
    observation_profile!(BadKey: element(method, pattern = json(r#"{"txt": "a"}"#)));
    assert_unusable::<BadJson>("method");
    assert_unusable::<BadKey>("method");
    observation_profile!(BadFixed: element(issued, fixed = "yesterday"));
    observation_profile!(BadBound: element(effective(DateTime), min_value = "2026-13"));
    assert_unusable::<BadFixed>("issued");
    assert_unusable::<BadBound>("effective");
}

#[test]
fn a_parent_named_by_url_cannot_be_contradicted() {
    observation_profile!(Nobodys: parent = "http://hl7.org/fhir/StructureDefinition/vitalsigns", prohibit = subject);
    assert_unusable::<Nobodys>("subject");
}

#[test]
fn an_invariant_with_an_unknown_element_is_reported() {
    observation_profile!(Misspelt: invariant(key = "m-1", expr = "isued.empty()", human = "Not issued"));
    let report = Misspelt::from_json(&heart_rate().to_string())
        .unwrap()
        .validate();
    assert!(report.to_string().contains("isued"), "{report}");
}
