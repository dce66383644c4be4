//! The targets of references.

use super::*;

fn subject(urls: &str) -> String {
    profile(
        "p",
        &[(
            "Observation.subject",
            &format!("'type':[{{'code':'Reference','targetProfile':[{urls}]}}]"),
        )],
    )
}

#[test]
fn a_reference_names_a_type_that_the_profile_allows() {
    let validator = with(&[
        subject("'urn:active'"),
        profile("active", &[("Patient.active", "'min':1")]),
    ]);
    expect(
        &validator,
        &observation("'subject':{'reference':'Patient/1'}"),
        &[],
    );
    expect(
        &validator,
        &observation("'subject':{'reference':'Group/1'}"),
        &["error reference-target Observation.subject"],
    );
    expect(
        &validator,
        &observation("'subject':{'type':'Group','display':'A'}"),
        &["error reference-target Observation.subject"],
    );
    expect(
        &with(&[subject("'urn:absent'")]),
        &observation("'subject':{'reference':'Group/1'}"),
        &["warning not-checked Observation.subject"],
    );
}

#[test]
fn a_target_within_reach_conforms_to_its_profile() {
    let validator = loaded(&[
        subject("'urn:active'"),
        profile("active", &[("Patient.active", "'min':1")]),
    ])
    .unwrap()
    .build();
    let claim = observation(&format!(
        "'meta':{{'profile':['urn:p']}},'subject':{{'reference':'{}'}}",
        entry_url(1)
    ));
    expect(
        &validator,
        &bundle(&[claim.clone(), patient("'active':true")]),
        &[],
    );
    let issues = expect(
        &validator,
        &bundle(&[claim, patient("")]),
        &["error reference-target Bundle.entry[0].resource.subject"],
    );
    assert_eq!(
        issues[0].message(),
        "points to a resource that does not conform to: urn:active (Patient.active: is required)"
    );
}

#[test]
fn aggregation_says_where_the_target_lies() {
    let validator = rules(&[(
        "Observation.subject",
        "'type':[{'code':'Reference','aggregation':['contained']}]",
    )]);
    expect(
        &validator,
        &observation(&format!(
            "'contained':[{}],'subject':{{'reference':'#a'}}",
            patient("")
        )),
        &[],
    );
    expect(
        &validator,
        &observation("'subject':{'reference':'Patient/1'}"),
        &["error aggregation Observation.subject"],
    );
}

/// Observations that each have the members that `members` gives for their index. The first claims `urn:p`.
fn web(count: usize, members: impl Fn(usize) -> Vec<usize>, faulty: Option<usize>) -> Report {
    let rows = [
        ("Observation.status", "'fixedCode':'final'"),
        (
            "Observation.hasMember",
            "'type':[{'code':'Reference','targetProfile':['urn:p']}]",
        ),
    ];
    let resource = |index| {
        let references: Vec<String> = members(index)
            .into_iter()
            .map(|to| format!("{{'reference':'{}'}}", entry_url(to)))
            .collect();
        let claim = if index == 0 {
            "'meta':{'profile':['urn:p']},"
        } else {
            ""
        };
        let text = observation(&format!("{claim}'hasMember':[{}]", references.join(",")));
        if faulty == Some(index) {
            text.replace("final", "amended")
        } else {
            text
        }
    };
    let resources: Vec<String> = (0..count).map(resource).collect();
    loaded(&[profile("p", &rows)])
        .unwrap()
        .build()
        .validate_json(&json(&bundle(&resources)))
}

#[test]
fn references_in_a_circle_are_judged_by_all_that_is_in_it() {
    assert!(web(3, |index| vec![(index + 1) % 3], None).is_empty());
    assert!(!web(3, |index| vec![(index + 1) % 3], Some(2)).is_valid());
    let everyone = web(10, |_| (0..10).collect(), Some(9));
    assert_eq!(everyone.errors().count(), 10, "{everyone}");
}

#[test]
fn a_long_chain_of_references_is_followed_only_so_far_and_says_so() {
    let report = web(500, |index| vec![(index + 1) % 500], None);
    assert_eq!(
        summary(&report),
        ["warning not-checked Bundle.entry[0].resource.hasMember[0]"]
    );
}

#[test]
fn a_target_that_must_be_bundled_is_missed_only_in_a_bundle() {
    let bundled = profile(
        "p",
        &[(
            "Observation.subject",
            "'type':[{'code':'Reference','aggregation':['bundled']}]",
        )],
    );
    let validator = loaded(&[bundled]).unwrap().build();
    let to = |url: &str| {
        observation(&format!(
            "'meta':{{'profile':['urn:p']}},'subject':{{'reference':'{url}'}}"
        ))
    };
    let elsewhere = to("https://example.org/Patient/1");
    expect(&validator, &bundle(&[to(&entry_url(1)), patient("")]), &[]);
    expect(
        &validator,
        &elsewhere,
        &["warning not-checked Observation.subject"],
    );
    expect(
        &validator,
        &bundle(&[elsewhere]),
        &["error aggregation Bundle.entry[0].resource.subject"],
    );
}

#[test]
fn a_reference_may_be_made_to_name_a_version_or_none() {
    let versioned = |rule: &str| {
        rules(&[(
            "Observation.subject",
            &format!("'type':[{{'code':'Reference','versioning':'{rule}'}}]"),
        )])
    };
    let (plain, history) = (
        observation("'subject':{'reference':'Patient/1'}"),
        observation("'subject':{'reference':'Patient/1/_history/2'}"),
    );
    for (rule, right, wrong) in [
        ("specific", &history, &plain),
        ("independent", &plain, &history),
    ] {
        expect(&versioned(rule), right, &[]);
        expect(
            &versioned(rule),
            wrong,
            &["error aggregation Observation.subject"],
        );
    }
}

#[test]
fn the_contained_target_of_a_canonical_url_conforms_to_its_profile() {
    let link = profile(
        "link",
        &[(
            "Extension.value[x]",
            "'type':[{'code':'canonical','targetProfile':['urn:active']}]",
        )],
    );
    let validator = loaded(&[link, profile("active", &[("Patient.active", "'min':1")])])
        .unwrap()
        .build();
    let holding = |members| {
        observation(&format!(
            "'contained':[{}],'extension':[{{'url':'urn:link','valueCanonical':'#a'}}]",
            patient(members)
        ))
    };
    expect(&validator, &holding("'active':true"), &[]);
    expect(
        &validator,
        &holding(""),
        &["error reference-target Observation.extension[0].value"],
    );
}
