//! Values that are very deep or very wide.

use fhir_resources::prelude::*;
use fhir_resources::r5::{Bundle, BundleEntry, Extension, Patient, Resource};
use fhir_resources::{Limits, R5, Report, Validator};

use crate::{json, observation, patient, r5_report};

fn on_a_small_stack(run: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(run);
    thread.unwrap().join().unwrap();
}

fn rules(report: &Report) -> Vec<&str> {
    report.errors().map(|issue| issue.rule()).collect()
}

#[test]
fn the_deepest_input_of_each_shape_is_judged_to_its_end_on_a_small_stack() {
    const WRONG: &str = "{'url':'a:b','valuePeriod':{'start':'2021','end':'2020'}}";
    // What is around the whole, what is around each level, and the innermost value.
    let shapes = [
        (
            patient("'extension':[@]"),
            "{'url':'a:b','extension':[@]}",
            WRONG.to_owned(),
        ),
        (
            patient("'extension':[@]"),
            "{'url':'a:b','_valueCode':{'extension':[@]}}",
            WRONG.to_owned(),
        ),
        (
            patient("'managingOrganization':@"),
            "{'identifier':{'value':'a','assigner':@}}",
            format!("{{'extension':[{WRONG}]}}"),
        ),
        (
            "@".to_owned(),
            "{'resourceType':'Bundle','type':'collection','entry':[{'fullUrl':'a:b','resource':@}]}",
            patient(&format!("'extension':[{WRONG}]")),
        ),
        (
            "{'resourceType':'Questionnaire','status':'draft','item':[@]}".to_owned(),
            "{'linkId':'LEVEL','type':'group','item':[@]}",
            format!("{{'linkId':'a','type':'url','extension':[{WRONG}]}}"),
        ),
    ];
    on_a_small_stack(move || {
        for (whole, level, innermost) in shapes {
            let nested = |levels: usize| {
                let wrap = |inner: String, at: usize| {
                    level.replace("LEVEL", &at.to_string()).replace('@', &inner)
                };
                whole.replace('@', &(0..levels).fold(innermost.clone(), wrap))
            };
            let is_refused = |levels: &usize| Resource::from_json(&json(&nested(*levels))).is_err();
            let too_many = (1..Limits::default().depth).find(is_refused).unwrap();
            assert!(too_many > 40, "{level}");
            assert_eq!(
                rules(&r5_report(&nested(too_many - 1))),
                ["per-1"],
                "{level}"
            );
            assert_eq!(rules(&r5_report(&nested(too_many))), ["limit"], "{level}");
        }
    });
}

#[test]
fn a_value_built_past_the_depth_limit_is_refused_on_a_small_stack() {
    on_a_small_stack(|| {
        let extension = (0..200).fold(
            fhir!(Extension {
                url: "a:b",
                value: true
            }),
            |inner, _| {
                fhir!(Extension {
                    url: "a:b",
                    extension: [inner]
                })
            },
        );
        assert_eq!(
            rules(
                &fhir!(Patient {
                    extension: [extension]
                })
                .validate()
            ),
            ["limit"]
        );

        let empty = Bundle::from_json(r#"{"resourceType":"Bundle","type":"collection"}"#).unwrap();
        let bundle = (0..100).fold(empty.clone(), |inner, _| Bundle {
            entry: vec![fhir!(BundleEntry {
                full_url: "a:b",
                resource: Resource::from(inner)
            })],
            ..empty.clone()
        });
        assert_eq!(rules(&bundle.validate()), ["limit"]);
    });
}

/// Evaluating `dom-3`, `ref-1` or a `bdl` rule as it is written would take more steps than this allows.
#[test]
fn no_rule_takes_more_steps_for_more_entries_or_contained_resources() {
    let mut limits = Limits::default();
    limits.path_work = 500;
    let validator = Validator::<R5>::builder().limits(limits).build();
    let each = |text: fn(usize) -> String| (0..2_000).map(text).collect::<Vec<_>>().join(",");
    let containing = patient(&format!(
        "'contained':[{}],'generalPractitioner':[{}]",
        each(|id| format!("{{'resourceType':'Practitioner','id':'{id}'}}")),
        each(|id| format!("{{'reference':'#{id}'}}"))
    ));
    let bundle = format!(
        "{{'resourceType':'Bundle','type':'collection','entry':[{}]}}",
        each(|id| {
            let resource = observation(&format!("'hasMember':[{{'reference':'a:{}'}}]", id / 2));
            format!("{{'fullUrl':'a:{id}','resource':{resource}}}")
        })
    );
    for text in [containing, bundle] {
        let report = validator.validate_json(&json(&text));
        assert!(report.is_empty(), "{report}");
    }
}
