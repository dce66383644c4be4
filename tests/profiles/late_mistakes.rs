//! Mistakes in a profile that compile, at most with a warning. None of them lets a value pass.
#![allow(deprecated)]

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
fn an_invariant_with_an_unknown_name_makes_nothing_valid() {
    observation_profile!(Misspelt: invariant(key = "m-1", expr = "isued.empty()", human = "No"));
    observation_profile!(Inside: invariant(key = "m-1", expr = "note.all(txt.empty())", human = "No", severity = warning));
    observation_profile!(OnAbsent: element(method, invariant(key = "m-1", expr = "%resource.staus.empty()", human = "No")));
    observation_profile!(OnChoice: element(value, invariant(key = "m-1", expr = "low.empty() or unit.empty() or hgh.empty()", human = "No")));
    observation_profile!(OtherType: invariant(key = "m-1", expr = "Patient.photo.empty()", human = "No"));
    observation_profile!(NoType: invariant(key = "m-1", expr = "value.ofType(Quantty).empty()", human = "No"));
    observation_profile!(Child: parent = Misspelt);
    assert_unusable::<Misspelt>("Observation has no element `isued` (did you mean `issued`?)");
    assert_unusable::<Inside>("`txt`");
    assert_unusable::<OnAbsent>("`staus`");
    assert_unusable::<OnChoice>("`hgh`");
    assert_unusable::<OtherType>("`Patient`");
    assert_unusable::<NoType>("`Quantty`");
    assert_unusable::<Child>("`isued`");
    assert!(!Misspelt::new().validate().is_valid());
}

#[test]
#[deny(deprecated)]
fn names_that_some_value_can_have_are_no_mistake() {
    observation_profile!(Right:
        element(value, invariant(key = "r-1", expr = "low.value.empty() or unit.empty()", human = "No")),
        invariant(key = "r-2", expr = "Observation.valueQuantity.unit.exists() or subject.resolve().anything.empty()", human = "No"),
        invariant(key = "r-3", expr = "contained.name.empty() and status.extension('a').value.empty() and status.value.exists()", human = "No"),
        invariant(key = "r-4", expr = "(code | method).coding.where(system = %context.implicitRules).empty()", human = "No")
    );
    Right::structure_definition_json().unwrap();
    Right::try_from(Observation::from_json(&heart_rate().to_string()).unwrap()).unwrap();
}
