use fhir_resources::prelude::*;
use fhir_resources::{r4, r5};
use serde_json::json;

use crate::{assert_valid, json_of};

#[test]
fn the_same_constructors_give_each_release_its_own_json() {
    let old = fhir!(r4::ServiceRequest {
        status: r4::RequestStatus::Active,
        intent: r4::RequestIntent::Order,
        code: r4::CodeableConcept::from_text("CBC"),
        subject: "Patient/1",
    });
    let new = fhir!(r5::ServiceRequest {
        status: r5::RequestStatus::Active,
        intent: r5::RequestIntent::Order,
        code: r5::CodeableConcept::from_text("CBC"),
        subject: "Patient/1",
    });
    assert_valid(&old);
    assert_valid(&new);
    assert_eq!(json_of(&old)["code"], json!({"text": "CBC"}));
    assert_eq!(json_of(&new)["code"], json!({"concept": {"text": "CBC"}}));
    assert!(r5::ServiceRequest::from_json(&old.to_json()).is_err());
}

#[cfg(feature = "whole")]
#[test]
fn every_resource_type_of_a_release_has_a_struct() {
    fn count<T: FhirResource>(names: &[&str], is_other: fn(&T) -> bool) -> usize {
        let read = |name: &&str| T::from_json(&format!(r#"{{"resourceType":"{name}"}}"#)).unwrap();
        names
            .iter()
            .map(read)
            .filter(|resource| !is_other(resource))
            .count()
    }
    let (old, new) = (
        r4::definitions::RESOURCE_TYPES,
        r5::definitions::RESOURCE_TYPES,
    );
    assert_eq!(count(old, |r| matches!(r, r4::Resource::Other(_))), 146);
    assert_eq!(count(new, |r| matches!(r, r5::Resource::Other(_))), 158);
}
