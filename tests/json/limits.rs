//! The reader's limits.

use fhir_resources::Limits;
use fhir_resources::prelude::*;
use fhir_resources::r5::{Observation, Patient, Quantity, Resource};

use crate::{json, measured, patient};

fn is_past_a_limit(text: &str, limits: &Limits) -> bool {
    let error = Resource::from_json_with(text, limits).err();
    error.is_some_and(|error| error.issues().iter().any(|issue| issue.rule() == "limit"))
}

fn nested(open: &str, levels: usize, core: &str, close: &str) -> String {
    json(&[&open.repeat(levels), core, &close.repeat(levels)].concat())
}

/// Resources with exactly the default depth, or as near as their kind of nesting allows.
fn deepest() -> [String; 4] {
    let depth = Limits::default().depth;
    let reference = nested(
        "{'identifier':{'assigner':",
        (depth - 2) / 2,
        "{'display':'a'}",
        "}}",
    );
    let extensions = nested(
        "{'url':'u','extension':[",
        (depth - 3) / 2,
        "{'url':'u','valueCode':'a'}",
        "]}",
    );
    let primitive = "{'resourceType':'Patient','active':true}";
    [
        patient(&format!("'managingOrganization':{reference}")),
        patient(&format!("'extension':[{extensions}]")),
        nested(
            "{'resourceType':'Patient','contained':[",
            (depth - 1) / 2,
            primitive,
            "]}",
        ),
        nested(
            "{'resourceType':'Bundle','issues':",
            depth - 1,
            primitive,
            "}",
        ),
    ]
}

#[test]
fn the_deepest_value_fits_a_two_megabyte_stack() {
    let work = || {
        for text in deepest() {
            let resource = Resource::from_json(&text).unwrap();
            let _ = resource.validate();
            assert_eq!(resource.clone(), resource);
            assert_eq!(resource.to_json().len(), text.len());
            assert!(format!("{resource:?}").len() > 1_000);
            assert_eq!(
                serde_json::from_str::<Resource>(&serde_json::to_string(&resource).unwrap())
                    .unwrap(),
                resource
            );
        }
    };
    std::thread::Builder::new()
        .stack_size(2 << 20)
        .spawn(work)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn deeper_nesting_is_refused_wherever_it_is() {
    let limits = Limits::default();
    assert!(is_past_a_limit(
        &nested(
            "{'resourceType':'Bundle','issues':",
            128,
            "{'resourceType':'Patient'}",
            "}"
        ),
        &limits
    ));
    for members in [
        "'unknown':",
        "'name':",
        "'contained':[{'resourceType':'Mine','a':",
    ] {
        assert!(
            is_past_a_limit(
                &patient(&format!("{members}{}", "[".repeat(1_000_000))),
                &limits
            ),
            "{members}"
        );
    }
    assert!(
        serde_json::from_str::<Patient>(&patient(&format!(
            "'a':{}",
            nested("[", 100_000, "", "]")
        )))
        .is_err()
    );
}

#[test]
fn each_limit_can_be_moved() {
    let moved = |change: fn(&mut Limits)| {
        let mut limits = Limits::default();
        change(&mut limits);
        limits
    };
    let text = measured("1.234e5");
    assert!(Observation::from_json(&text).is_ok());
    assert!(is_past_a_limit(&text, &moved(|limits| limits.depth = 1)));
    assert!(is_past_a_limit(
        &text,
        &moved(|limits| limits.resource_bytes = 20)
    ));
    assert!(is_past_a_limit(
        &text,
        &moved(|limits| limits.decimal_digits = 3)
    ));
    assert!(is_past_a_limit(
        &text,
        &moved(|limits| limits.decimal_exponent = 4)
    ));
    assert!(is_past_a_limit(
        &patient("'a':1,'b':1,'c':1"),
        &moved(|limits| limits.issues = 2)
    ));
}

#[test]
fn a_huge_decimal_is_refused_by_default() {
    for number in [
        "9".repeat(1_001),
        "1e10001".to_owned(),
        "1e-99999999999999999999".to_owned(),
    ] {
        assert!(
            is_past_a_limit(&measured(&number), &Limits::default()),
            "{number}"
        );
    }
}

#[test]
fn lenient_reading_refuses_when_it_cannot_report_all_that_it_drops() {
    assert!(
        Patient::from_json_lenient(&patient(&format!("{}'id':'a'", "'x':1,".repeat(10_001))))
            .is_err()
    );
}

#[test]
fn a_valid_decimal_past_the_limit_loads_once_that_is_raised() {
    let quantity = fhir!(Quantity { value: "0e030090" });
    assert!(quantity.validate().is_valid());
    assert!(Quantity::from_json(&quantity.to_json()).is_err());
    let mut limits = Limits::default();
    limits.decimal_exponent = u32::MAX;
    assert_eq!(
        Quantity::from_json_with(&quantity.to_json(), &limits),
        Ok(quantity)
    );
}
