use fhir_resources::Subset;
use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::{Value, json};

use crate::{assert_valid, json_of, read};

fn observation() -> Observation {
    read(&json!({
        "resourceType": "Observation",
        "id": "1",
        "implicitRules": "urn:example:rules",
        "text": {"status": "generated", "div": "<div xmlns=\"http://www.w3.org/1999/xhtml\">Text</div>"},
        "extension": [{"url": "urn:example:a", "valueBoolean": true}],
        "status": "final",
        "code": {"text": "Photo"},
        "subject": {"reference": "Patient/1"},
        "valueAttachment": {"contentType": "image/png", "data": "AAAA"},
        "note": [{"text": "A note"}],
        "component": [{"code": {"text": "Part"}, "interpretation": [{"text": "High"}]}]
    }))
}

fn keys(subset: Subset) -> String {
    let copy = observation().subset(subset);
    assert_valid(&copy);
    let json = json_of(&copy);
    let mut keys: Vec<&str> = json
        .as_object()
        .unwrap()
        .keys()
        .map(String::as_str)
        .collect();
    keys.retain(|key| !["resourceType", "id", "meta"].contains(key));
    keys.sort_unstable();
    assert_eq!(json["id"], "1");
    keys.join(" ")
}

fn tags() -> Value {
    json!([{"system": "http://terminology.hl7.org/CodeSystem/v3-ObservationValue", "code": "SUBSETTED"}])
}

#[test]
fn a_summary_has_the_summary_elements_at_every_depth() {
    assert_eq!(
        keys(Subset::Summary),
        "code component implicitRules status subject valueAttachment"
    );
    let summary = json_of(&observation().subset(Subset::Summary));
    assert_eq!(
        summary["valueAttachment"],
        json!({"contentType": "image/png"})
    );
    assert_eq!(summary["component"], json!([{"code": {"text": "Part"}}]));
}

#[test]
fn a_summary_leaves_no_empty_element() {
    let patient = fhir!(Patient {
        name: [
            HumanName {
                extension: [Extension::new("urn:a:b", true)]
            },
            HumanName { text: "P" }
        ]
    });
    assert_eq!(
        json_of(&patient.subset(Subset::Summary))["name"],
        json!([{"text": "P"}])
    );
}

#[test]
fn text_keeps_the_narrative_and_data_all_else() {
    assert_eq!(keys(Subset::Text), "code status text");
    assert_eq!(
        keys(Subset::Data),
        "code component extension implicitRules note status subject valueAttachment"
    );
}

#[test]
fn elements_keeps_those_named_and_the_mandatory_and_modifier_ones() {
    for choice in ["value", "value[x]", "valueAttachment"] {
        assert_eq!(
            keys(Subset::Elements(&["note", choice, "unknown"])),
            "code implicitRules note status valueAttachment"
        );
    }
}

#[test]
fn a_subset_is_tagged_once() {
    let twice = observation().subset(Subset::Data).subset(Subset::Summary);
    assert_eq!(json_of(&twice)["meta"]["tag"], tags());
}

#[test]
fn the_summary_of_a_bundle_holds_tagged_summaries() {
    let mut bundle = Bundle::new(BundleType::Collection);
    bundle.push(observation());
    let inner = &json_of(&bundle.subset(Subset::Summary))["entry"][0]["resource"];
    assert_eq!(*inner, json_of(&observation().subset(Subset::Summary)));
}
