//! References and contained resources.

use crate::{both, observation, patient, r5};

fn subject(members: &str) -> String {
    observation(&format!("'subject':{{{members}}}"))
}

#[test]
fn a_reference_names_a_type_that_its_element_allows() {
    for right in [
        "Patient/1",
        "https://a.org/Group/1/_history/2",
        "https://a.org/People/1",
        "urn:oid:1.2",
        "Slot/1#p",
    ] {
        both(&subject(&format!("'reference':'{right}'")), &[]);
    }
    for wrong in ["Slot/1", "https://a.org/fhir/Slot/1", "Slot/1/_history/2"] {
        both(
            &subject(&format!("'reference':'{wrong}'")),
            &["error reference-target Observation.subject"],
        );
    }
    let used = |target: &str| {
        format!(
            "{{'resourceType':'Task','status':'draft','intent':'plan','requestedPerformer':[{{'reference':{{'reference':'{target}'}}}}]}}"
        )
    };
    r5(&used("Device/1"), &[]);
    r5(
        &used("Slot/1"),
        &["error reference-target Task.requestedPerformer[0].reference"],
    );
}

#[test]
fn the_stated_type_is_allowed_and_agrees_with_the_reference() {
    both(&subject("'reference':'Patient/1','type':'Patient'"), &[]);
    for wrong in [
        "'reference':'Patient/1','type':'Group'",
        "'display':'a','type':'Slot'",
        "'display':'a','type':'patient'",
    ] {
        both(
            &subject(wrong),
            &["error reference-target Observation.subject"],
        );
    }
}

#[test]
fn an_odd_form_is_a_warning_and_white_space_an_error() {
    for odd in ["1", "Pateint/1", "Patient/a_b", "Patient?identifier=a|b"] {
        both(
            &subject(&format!("'reference':'{odd}'")),
            &["warning reference-form Observation.subject.reference"],
        );
    }
    for wrong in ["Patient/a b", "Patient?identifier"] {
        both(
            &subject(&format!("'reference':'{wrong}'")),
            &["error reference-form Observation.subject.reference"],
        );
    }
}

#[test]
fn a_local_reference_leads_to_a_contained_resource_of_an_allowed_type() {
    let with = |kind: &str| {
        observation(&format!(
            "'contained':[{{'resourceType':'{kind}','id':'a'}}],'subject':{{'reference':'#a'}}"
        ))
    };
    both(&with("Patient"), &[]);
    both(
        &with("Person"),
        &["error reference-target Observation.subject"],
    );
    both(
        &patient("'extension':[{'url':'a:b','valueCanonical':'#a'}]"),
        &["error canonical Patient.extension[0].value"],
    );
}

#[test]
fn contained_resources_have_distinct_ids_however_many_there_are() {
    for count in [2, 40] {
        let each = |text: fn(usize) -> String| (0..count).map(text).collect::<Vec<_>>().join(",");
        let people = each(|id| format!("{{'resourceType':'Practitioner','id':'{id}'}}"));
        let uses = each(|id| format!("{{'reference':'#{id}'}}"));
        both(
            &patient(&format!(
                "'contained':[{people}],'generalPractitioner':[{uses}]"
            )),
            &[],
        );
        let more = "{'resourceType':'Practitioner','id':'1'},{'resourceType':'Practitioner'},{'resourceType':'Practitioner','id':'x'}";
        let at = |index| format!("error contained-id Patient.contained[{index}]");
        both(
            &patient(&format!(
                "'contained':[{people},{more}],'generalPractitioner':[{uses}]"
            )),
            &[&at(count), &at(count + 1), "error dom-3 Patient"],
        );
    }
}

#[test]
fn an_image_in_the_narrative_uses_a_contained_binary() {
    let text = "'text':{'status':'generated','div':'<div xmlns=\\'http://www.w3.org/1999/xhtml\\'><img src=\\'#a\\'/></div>'}";
    both(
        &patient(&format!(
            "{text},'contained':[{{'resourceType':'Binary','id':'a','contentType':'image/png'}}]"
        )),
        &[],
    );
}

#[test]
fn a_rule_that_needs_a_resource_out_of_reach_says_so() {
    r5(&observation("'specimen':{'reference':'Specimen/1'}"), &[]);
    r5(
        &observation("'specimen':{'reference':'Group/1'}"),
        &["information not-checked Observation.specimen"],
    );
    let visit = |actor: &str| {
        format!(
            "{{'resourceType':'Encounter','status':'planned','participant':[{{'type':[{{'text':'a'}}],'actor':{{'reference':'{actor}'}}}}]}}"
        )
    };
    r5(&visit("Practitioner/1"), &[]);
    r5(
        &visit("Patient/1"),
        &["warning enc-2 Encounter.participant[0]"],
    );
}
