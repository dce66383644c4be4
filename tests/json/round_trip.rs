//! What is read is written back the same.

use fhir_resources::OtherResource;
use fhir_resources::prelude::*;
use fhir_resources::r5::{Bundle, Observation, Patient, Resource};

use crate::{json, measured, patient};

#[track_caller]
fn unchanged(text: &str) {
    let resource = Resource::from_json(text).unwrap();
    assert_eq!(resource.to_json(), text);
    assert_eq!(resource.clone().to_json(), text);
    assert_eq!(
        Resource::from_json(&resource.to_json_pretty())
            .unwrap()
            .to_json(),
        text
    );
    assert_eq!(serde_json::to_string(&resource).unwrap(), text);
}

#[test]
fn decimals_keep_their_digits() {
    for number in [
        "4.500",
        "0.0",
        "-0",
        "-0.00",
        "1e-22",
        "1E+3",
        "100",
        &"1234567890".repeat(5),
    ] {
        unchanged(&measured(number));
    }
}

#[test]
fn dates_keep_their_precision_and_offset() {
    for date in [
        "2026",
        "2026-03",
        "2026-03-14T09:30:00.250+00:00",
        "2016-12-31T23:59:60Z",
        "2026-03-14T09:30:00-00:00",
    ] {
        unchanged(&patient(&format!("'deceasedDateTime':'{date}'")));
    }
}

#[test]
fn a_primitive_keeps_its_id_and_extensions() {
    let extra = "{'id':'a','extension':[{'url':'u','valueInteger64':'9007199254740993'}]}";
    unchanged(&patient(&format!(
        "'birthDate':'1970','_birthDate':{extra}"
    )));
    unchanged(&patient(&format!("'_birthDate':{extra}")));
    unchanged(&patient(&format!("'_deceasedBoolean':{extra}")));
}

#[test]
fn arrays_of_primitives_stay_aligned_with_their_companions() {
    for members in [
        "'given':['a',null,'c'],'_given':[null,{'id':'2'},null]",
        "'given':['a','b'],'_given':[{'id':'1'}]",
        "'_given':[{'id':'1'},{'id':'2'}]",
        "'given':['a'],'_given':[null,{'id':'2'}]",
        "'given':[null],'_given':[{'id':'1'}]",
        "'given':['a','b'],'_given':[null,null]",
    ] {
        unchanged(&patient(&format!("'name':[{{{members}}}]")));
    }
}

#[test]
fn what_is_wrong_but_fits_loads_and_is_left_to_validation() {
    for members in [
        "'gender':'Male'",
        "'birthDate':'2021-02-29'",
        "'name':[{'family':''}]",
        "'name':[{}]",
        "'active':true,'_active':{}",
        "'telecom':[{'rank':0}]",
        "'link':[{'type':'refer'}]",
    ] {
        unchanged(&patient(members));
        assert!(
            !Patient::from_json(&patient(members))
                .unwrap()
                .validate()
                .is_valid(),
            "{members}"
        );
    }
}

#[test]
fn output_is_in_definition_order_whatever_the_input() {
    let text = json(
        r"{'_active':{'id':'x'},'gender':'m\u0061le','\u0061ctive':true,'resourceTyp\u0065':'P\u0061tient'}",
    );
    let expected = patient("'active':true,'_active':{'id':'x'},'gender':'male'");
    assert_eq!(Resource::from_json(&text).unwrap().to_json(), expected);
}

#[test]
fn text_keeps_every_character() {
    let read = Patient::from_json(&patient(
        r"'name':[{'text':'\ud83d\ude00 \u0000\b\/\\ é\n'}]",
    ))
    .unwrap();
    assert_eq!(read.name[0].text.as_str(), Some("😀 \0\u{8}/\\ é\n"));
    assert_eq!(Patient::from_json(&read.to_json()).unwrap(), read);
}

#[test]
fn pretty_output_indents_by_two_spaces_and_leaves_strings_alone() {
    let read = Patient::from_json(&patient(r"'name':[{'text':'a, {b}: [\\'},{}]")).unwrap();
    let expected = "{\n  'resourceType': 'Patient',\n  'name': [\n    {\n      'text': 'a, {b}: [\\\\'\n    },\n    {}\n  ]\n}";
    assert_eq!(read.to_json_pretty(), json(expected));
}

#[test]
fn a_writer_gets_the_same_bytes() {
    let mut bytes = Vec::new();
    Observation::from_slice(measured("1.50").as_bytes())
        .unwrap()
        .to_writer(&mut bytes)
        .unwrap();
    assert_eq!(bytes, measured("1.50").as_bytes());
}

#[test]
fn a_resource_of_ones_own_travels_in_a_bundle() {
    #[derive(Debug, PartialEq, FhirResource)]
    struct Dose {
        amount: Decimal,
    }
    let text = json(
        "{'resourceType':'Bundle','type':'collection','entry':[{'resource':{'resourceType':'Dose','amount':2.50}}]}",
    );
    unchanged(&text);
    let bundle = Bundle::from_json(&text).unwrap();
    let Some(Resource::Other(other)) = &bundle.entry[0].resource else {
        panic!("{bundle:?}")
    };
    let dose: Dose = other.parse().unwrap();
    assert_eq!(dose.amount, "2.50");
    assert_eq!(OtherResource::new(&dose), **other);
    assert!(!bundle.validate().is_valid());
}
