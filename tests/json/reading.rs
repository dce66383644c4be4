//! What the reader refuses, what it leaves out when lenient, and what it says.

use fhir_resources::prelude::*;
use fhir_resources::r5::{Bundle, Observation, Patient, Resource};

use crate::{json, measured, patient, summary};

/// Strict reading refuses `members`, and lenient reading keeps `kept`. Both say the same.
#[track_caller]
fn dropped(members: &str, kept: &str, issue: &str) {
    let text = patient(&format!("'id':'a',{members}"));
    let error = Patient::from_json(&text).unwrap_err();
    assert_eq!(summary(error.issues()), [issue]);
    let (read, report) = Patient::from_json_lenient(&text).unwrap();
    assert_eq!(&report, error.report());
    assert_eq!(
        read.to_json(),
        patient(format!("'id':'a',{kept}").trim_end_matches(','))
    );
}

#[track_caller]
fn says(text: &str, expected: &str) {
    let error = Resource::from_json(text).unwrap_err().to_string();
    assert!(error.contains(expected), "{error}");
}

#[test]
fn unknown_and_repeated_keys_are_reported() {
    dropped(
        "'colour':{'a':[1]},'active':true",
        "'active':true",
        "unknown-element Patient.colour",
    );
    dropped(
        "'fhir_comments':['x']",
        "",
        "unknown-element Patient.fhir_comments",
    );
    dropped("'_name':[{'id':'x'}]", "", "unknown-element Patient._name");
    dropped(
        "'active':true,'active':false",
        "'active':true",
        "duplicate-key Patient.active",
    );
    dropped(
        "'name':[{'text':'a'}],'name':[{'text':'b'}]",
        "'name':[{'text':'a'}]",
        "duplicate-key Patient.name",
    );
    dropped(
        "'resourceType':'Basic'",
        "",
        "duplicate-key Patient.resourceType",
    );
}

#[test]
fn a_key_is_known_only_by_all_of_its_bytes() {
    for key in [
        "active",
        "multipleBirthBoolean",
        "valueParameterDefinition",
        "valueExtendedContactDetail",
    ] {
        for near in [
            format!("{key}\\u0000"),
            format!("{}x", &key[..key.len() - 1]),
        ] {
            let member = format!("'{near}':true");
            for text in [
                patient(&member),
                patient(&format!("'extension':[{{{member}}}]")),
            ] {
                assert_eq!(
                    Patient::from_json(&text).unwrap_err().issues()[0].rule(),
                    "unknown-element"
                );
            }
        }
    }
}

#[test]
fn wrong_json_types_are_reported() {
    dropped("'active':'true'", "", "json-type Patient.active");
    dropped("'birthDate':1970", "", "json-type Patient.birthDate");
    dropped("'gender':['male']", "", "json-type Patient.gender");
    dropped("'name':{'text':'a'}", "", "json-type Patient.name");
    dropped(
        "'name':['a',{'text':'b'}]",
        "'name':[{'text':'b'}]",
        "json-type Patient.name[0]",
    );
    dropped(
        "'name':[{'given':[1,'b']}]",
        "'name':[{'given':['b']}]",
        "json-type Patient.name[0].given[0]",
    );
    dropped(
        "'active':true,'_active':1",
        "'active':true",
        "json-type Patient.active",
    );
}

#[test]
fn a_second_variant_of_a_choice_is_reported() {
    dropped(
        "'deceasedBoolean':true,'deceasedDateTime':'2020'",
        "'deceasedBoolean':true",
        "choice Patient.deceased",
    );
    dropped(
        "'deceasedBoolean':true,'_deceasedDateTime':{'id':'x'}",
        "'deceasedBoolean':true",
        "choice Patient.deceased",
    );
}

#[test]
fn empty_arrays_and_stray_nulls_are_reported() {
    dropped("'name':[]", "", "empty Patient.name");
    dropped("'active':null", "", "null Patient.active");
    dropped("'name':[null]", "", "null Patient.name[0]");
    dropped(
        "'name':[{'given':['a',null]}]",
        "'name':[{'given':['a']}]",
        "null Patient.name[0].given[1]",
    );
}

#[test]
fn a_value_that_its_type_cannot_hold_is_reported() {
    for number in ["2147483648", "1.0", "1e2"] {
        dropped(
            &format!("'multipleBirthInteger':{number}"),
            "",
            "format Patient.multipleBirth",
        );
    }
    dropped(r"'gender':'\ud83d'", "", "format Patient.gender");
}

#[test]
fn every_problem_is_named_with_its_line_and_column() {
    let text = json("{'resourceType':'Patient',\n 'name':[{'text':'é','colour':1}],\n 'active':1}");
    let error = Patient::from_json(&text).unwrap_err();
    let places: Vec<_> = error
        .issues()
        .iter()
        .map(|issue| issue.location().map(|at| (at.line, at.column)))
        .collect();
    assert_eq!(places, [Some((2, 22)), Some((3, 11))]);
    assert_eq!(error.issues()[0].path().dotted(), "name.0.colour");
}

#[test]
fn one_bad_entry_does_not_cost_a_bundle() {
    let text = json(
        "{'resourceType':'Bundle','entry':[{'fullUrl':'a','resource':{'id':'1'}},{'resource':{'resourceType':'Patient'}}]}",
    );
    let (bundle, report) = Bundle::from_json_lenient(&text).unwrap();
    assert_eq!(
        summary(report.issues()),
        ["resource-type Bundle.entry[0].resource"]
    );
    assert!(matches!(
        bundle.entry[1].resource,
        Some(Resource::Patient(_))
    ));
}

#[test]
fn lenient_reading_invents_nothing() {
    #[derive(Debug, FhirResource)]
    struct Count {
        total: u32,
    }
    for text in [
        "{'resourceType':'Count'}",
        "{'resourceType':'Count','total':-1}",
        "{'resourceType':'Count','_total':{}}",
    ] {
        assert!(Count::from_json_lenient(&json(text)).is_err(), "{text}");
    }
    assert_eq!(
        Count::from_json(&json("{'resourceType':'Count','total':3}"))
            .unwrap()
            .total,
        3
    );
    assert!(Observation::from_json_lenient(&patient("'id':'a'")).is_err());
    assert!(Patient::from_json_lenient(&patient("'id':'a',")).is_err());
}

#[test]
fn messages_name_the_cause_and_the_fix() {
    says("", "is empty");
    says("<Patient/>", "this is XML");
    says("[]", "not an array");
    says("{}", "has no resourceType");
    says(&patient("'id':'a',"), "trailing comma");
    says(&patient("// c\n'id':'a'"), "no comments");
    says(&patient("'id':'a'")[..28], "cut off");
    says(&patient("'id':'a'").repeat(2), "NDJSON");
    says(&patient("'birthdate':'1970'"), "did you mean \"birthDate\"");
    says(
        &patient("'deceasedString':'x'"),
        "deceasedBoolean | deceasedDateTime",
    );
    says(&measured("'1.5'"), "remove the quotes");
    says(&measured("'1,5'"), "decimal comma");
    says(&measured("1,5"), "a point, not a comma");
    says(&(patient("'id':'a'") + ","), "a comma follows");
    says(&measured("NaN"), "no NaN");
    says(&patient("'active':True"), "in lower case");
    says(
        &patient("'multipleBirthInteger':2.0"),
        "no point or exponent",
    );
    says(
        &json("{'resourceType':'ServiceRequest','code':{'text':'a'}}"),
        "looks like FHIR R4",
    );
    says(&measured("01"), "no leading zero");
}

#[test]
fn bytes_that_are_not_utf8_are_refused_with_their_place() {
    let error = Patient::from_slice(b"{\n\"id\":\"\xe9\"}")
        .unwrap_err()
        .to_string();
    assert!(
        error.contains("Latin-1") && error.ends_with("line 2, column 7"),
        "{error}"
    );
    assert!(Patient::from_json(&format!("\u{feff}{}", patient("'id':'a'"))).is_ok());
}

#[test]
fn no_prefix_of_a_resource_is_accepted() {
    let text = patient(
        r"'active':false,'name':[{'given':['é\u00e9',null],'_given':[null,{'id':'x'}]}],'multipleBirthInteger':12",
    );
    for (end, _) in text.char_indices() {
        assert!(
            Resource::from_json_lenient(&text[..end]).is_err(),
            "{}",
            &text[..end]
        );
    }
}

#[test]
fn text_from_the_input_cannot_steer_a_terminal_and_can_be_kept_out_of_logs() {
    let error = Patient::from_json(&patient(r"'\u001b[2J':1,'active':'secret'")).unwrap_err();
    assert!(!error.to_string().contains('\u{1b}'));
    assert!(error.to_string().contains("secret"));
    assert!(!error.report().redacted().to_string().contains("secret"));
}
