use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::json;

use crate::{json_of, read};

fn order() -> ServiceRequest {
    read(&json!({
        "resourceType": "ServiceRequest",
        "contained": [
            {"resourceType": "Specimen", "id": "s", "subject": {"reference": "Patient/in-contained"}},
            {"resourceType": "Bundle", "id": "b", "entry": [{"resource":
                {"resourceType": "Specimen", "subject": {"reference": "Patient/in-bundle"}}
            }]}
        ],
        "extension": [{"url": "urn:a", "valueReference": {"reference": "Patient/in-extension"}}],
        "_status": {"extension": [{"url": "urn:a", "valueReference": {"reference": "Patient/in-primitive"}}]},
        "subject": {"reference": "Patient/1", "identifier": {"assigner": {"reference": "Organization/in-reference"}}},
        "reason": [{"reference": {"reference": "Condition/in-codeable"}}],
        "specimen": [{"reference": "#s"}]
    }))
}

fn literals(order: &ServiceRequest) -> Vec<&str> {
    let references = order.references().into_iter();
    references
        .filter_map(|found| found.reference.as_str())
        .collect()
}

#[test]
fn references_are_found_at_every_depth_but_not_in_a_bundle_within() {
    let expected = [
        "Patient/in-contained",
        "Patient/in-extension",
        "Patient/in-primitive",
        "Patient/1",
        "Organization/in-reference",
        "Condition/in-codeable",
        "#s",
    ];
    assert_eq!(literals(&order()), expected);
}

#[test]
fn rewriting_reaches_the_same_references_and_changes_nothing_else() {
    let mut changed = order();
    changed.rewrite_references(|old| Some(format!("new/{old}")));
    let expected: Vec<String> = literals(&order())
        .iter()
        .map(|old| format!("new/{old}"))
        .collect();
    assert_eq!(literals(&changed), expected);

    changed.for_each_reference_mut(|found| {
        let old = found.reference.as_str().unwrap().replace("new/", "");
        found.reference.set(old);
    });
    assert_eq!(changed, order());
}

#[test]
fn rewriting_links_reaches_uris_and_the_narrative_but_not_canonicals_or_text() {
    let json = |link: &str, in_xhtml: &str| {
        json!({
            "resourceType": "ServiceRequest",
            "text": {"div": format!(
                r#"<div><!-- <a href="urn:old"> -->urn:old <a title="a>b" href = '{in_xhtml}'/><img alt="urn:old" src="{in_xhtml}"/></div>"#
            )},
            "instantiatesCanonical": ["urn:old"],
            "instantiatesUri": [link],
            "subject": {"reference": link, "display": "urn:old"}
        })
    };
    let mut order: ServiceRequest = read(&json("urn:old", "urn:old"));
    order.rewrite_links(|old| (old == "urn:old").then(|| "a?b&c=\"'".to_owned()));
    assert_eq!(json_of(&order), json("a?b&c=\"'", "a?b&amp;c=&quot;&apos;"));
}

#[test]
fn a_contained_resource_is_resolved_by_its_id_and_type() {
    let order = order();
    let found: &Specimen = order.resolve_contained(&order.specimen[0]).unwrap();
    assert_eq!(found.id.as_str(), Some("s"));
    assert!(
        order
            .resolve_contained::<Patient>(&order.specimen[0])
            .is_none()
    );
    for wrong in ["s", "#t", "Specimen/s"] {
        assert!(
            order.resolve_contained::<Specimen>(&wrong.into()).is_none(),
            "{wrong}"
        );
    }
}

#[test]
fn only_a_restful_reference_has_a_target_type_and_id() {
    let cases = [
        ("Patient/1", Some(("Patient", "1"))),
        (
            "https://example.org/fhir/Patient/a.b/_history/2",
            Some(("Patient", "a.b")),
        ),
        ("#1", None),
        ("urn:uuid:0c3151bd-1cbf-4d64-b04d-cd9187a4c6e0", None),
        ("Patient?link=Patient/1", None),
        ("https://example.org/Patient?link=/Patient/1", None),
    ];
    for (literal, expected) in cases {
        let reference = Reference::new(literal);
        assert_eq!(
            reference.target_type().zip(reference.target_id()),
            expected,
            "{literal}"
        );
    }
}
