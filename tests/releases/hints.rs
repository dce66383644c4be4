//! The hint that a resource is of another release.

use fhir_resources::{R4, R4B, R5, R6Ballot3, Release, Validator};

use crate::json;

fn hint<R: Release>(text: &str) -> Option<&'static str> {
    let report = Validator::<R>::new().validate_json(&json(text));
    report.errors().find_map(|issue| issue.likely_release())
}

fn hints(text: &str) -> [Option<&'static str>; 4] {
    [hint::<R4>, hint::<R4B>, hint::<R5>, hint::<R6Ballot3>].map(|hint| hint(text))
}

#[test]
fn a_key_or_a_resource_type_names_the_likeliest_release_that_has_it() {
    let [r4, r4b, r5, r6] = ["R4", "R4B", "R5", "R6-ballot3"].map(Some);
    assert_eq!(
        hints("{'resourceType':'Observation','organizer':true}"),
        [r6, r6, r6, None]
    );
    assert_eq!(
        hints("{'resourceType':'Encounter','period':{'start':'2020'}}"),
        [None, None, r4, r4]
    );
    assert_eq!(
        hints("{'resourceType':'MedicinalProduct'}"),
        [None, r4, r4, r4]
    );
    assert_eq!(
        hints("{'resourceType':'SubscriptionTopic'}"),
        [r5, None, None, None]
    );
    assert_eq!(
        hints("{'resourceType':'ServiceRequest','code':{'concept':{'text':'a'}}}"),
        [r5, r5, None, None]
    );
    let citation = "{'resourceType':'Citation','relatesTo':[{'targetUri':'a:b'}]}";
    assert_eq!(hint::<R5>(citation), r4b);
}
