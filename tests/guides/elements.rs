//! The rules of single elements.

use super::*;

#[test]
fn cardinality_is_narrowed_at_any_depth() {
    let validator = rules(&[
        ("Patient.name", "'min':1,'max':'2'"),
        ("Patient.name.family", "'min':1"),
        ("Patient.gender", "'max':'0'"),
    ]);
    expect(&validator, &patient("'name':[{'family':'A'}]"), &[]);
    let issues = expect(
        &validator,
        &patient("'gender':'male'"),
        &[
            "error required Patient.name",
            "error cardinality Patient.gender",
        ],
    );
    assert_eq!(issues[0].to_string(), "Patient.name: is required [urn:p]");
    let names = "'name':[{'family':'A'},{'text':'B'},{'family':'C'}]";
    expect(
        &validator,
        &patient(names),
        &[
            "error cardinality Patient.name",
            "error required Patient.name[1].family",
        ],
    );
}

#[test]
fn an_unreadable_element_is_not_called_missing() {
    let report =
        rules(&[("Patient.active", "'min':1")]).validate_json(&json(&patient("'active':'yes'")));
    assert_eq!(summary(&report), ["error json-type Patient.active"]);
}

#[test]
fn a_resource_of_another_type_does_not_conform() {
    expect(
        &rules(&[("Patient", "")]),
        &observation(""),
        &["error type Observation"],
    );
}

#[test]
fn a_fixed_value_allows_nothing_more_and_a_pattern_does() {
    let value = concept(&["a"]);
    let fixed = rules(&[(
        "Patient.maritalStatus",
        &format!("'fixedCodeableConcept':{value}"),
    )]);
    let pattern = rules(&[(
        "Patient.maritalStatus",
        &format!("'patternCodeableConcept':{value}"),
    )]);
    let status = |codes| patient(&format!("'maritalStatus':{}", concept(codes)));
    expect(&fixed, &status(&["a"]), &[]);
    expect(
        &fixed,
        &status(&["b", "a"]),
        &["error fixed Patient.maritalStatus"],
    );
    expect(&pattern, &status(&["b", "a"]), &[]);
    expect(
        &pattern,
        &status(&["b"]),
        &["error pattern Patient.maritalStatus"],
    );
    let split = "'maritalStatus':{'coding':[{'system':'urn:example:s','code':'b'},{'system':'urn:example:t','code':'a'}]}";
    expect(
        &pattern,
        &patient(split),
        &["error pattern Patient.maritalStatus"],
    );
}

#[test]
fn a_fixed_decimal_keeps_its_digits() {
    let validator = rules(&[("Observation.valueQuantity.value", "'fixedDecimal':1.50")]);
    expect(
        &validator,
        &observation("'valueQuantity':{'value':1.50}"),
        &[],
    );
    expect(
        &validator,
        &observation("'valueQuantity':{'value':1.5}"),
        &["error fixed Observation.value.value :valueQuantity"],
    );
}

#[test]
fn a_fixed_value_on_a_choice_fixes_the_type() {
    let validator = rules(&[("Observation.value[x]", "'fixedString':'1'")]);
    assert!(
        validator
            .validate_json(&json(&observation("'valueString':'1'")))
            .is_valid()
    );
    assert!(
        !validator
            .validate_json(&json(&observation("'valueInteger':1")))
            .is_valid()
    );
}

#[test]
fn a_choice_is_narrowed_by_its_types_and_not_by_a_renamed_path() {
    let narrowed = rules(&[("Observation.value[x]", "'type':[{'code':'Quantity'}]")]);
    expect(
        &narrowed,
        &observation("'valueString':'a'"),
        &["error type Observation.value"],
    );
    let renamed = rules(&[("Observation.valueQuantity.unit", "'min':1")]);
    expect(&renamed, &observation("'valueString':'a'"), &[]);
    let required = rules(&[("Observation.value[x]:valueQuantity", "'min':1")]);
    expect(
        &required,
        &observation("'valueString':'a'"),
        &["error required Observation.value :valueQuantity"],
    );
}

#[test]
fn bounds_are_inclusive_and_exact() {
    let ucum = |value: &str, code: &str| {
        format!("{{'value':{value},'system':'http://unitsofmeasure.org','code':'{code}'}}")
    };
    let cases = [
        (
            "'minValueInteger':2".to_owned(),
            "'valueInteger':2".to_owned(),
            "'valueInteger':1".to_owned(),
        ),
        (
            "'maxValueTime':'03:00:00'".into(),
            "'valueTime':'03:00:00'".into(),
            "'valueTime':'03:00:01'".into(),
        ),
        (
            "'maxValueDate':'2020-05-01'".into(),
            "'valueDateTime':'2020-05-01T23:00:00Z'".into(),
            "'valueDateTime':'2020-06'".into(),
        ),
        (
            format!("'maxValueQuantity':{}", ucum("0.1", "kg")),
            format!("'valueQuantity':{}", ucum("100", "g")),
            format!("'valueQuantity':{}", ucum("0.10000000000000001", "kg")),
        ),
        (
            format!("'minValueQuantity':{}", ucum("1", "kg")),
            format!("'valueQuantity':{}", ucum("1001", "g")),
            format!("'valueQuantity':{}", ucum("999", "g")),
        ),
        (
            format!("'minValueQuantity':{}", ucum("500", "a")),
            "'valueDateTime':'2000-01-01'".into(),
            "'valueDateTime':'1200-01-01'".into(),
        ),
    ];
    for (bound, within, beyond) in cases {
        let validator = rules(&[("Observation.value[x]", &bound)]);
        expect(&validator, &observation(&within), &[]);
        let report = validator.validate_json(&json(&observation(&beyond)));
        assert_eq!(
            report
                .errors()
                .map(|issue| issue.rule())
                .collect::<Vec<_>>(),
            ["value-range"],
            "{bound}: {report}"
        );
    }
    let validator = rules(&[(
        "Observation.value[x]",
        &format!("'minValueQuantity':{}", ucum("1", "kg")),
    )]);
    let length = observation(&format!("'valueQuantity':{}", ucum("1", "m")));
    expect(
        &validator,
        &length,
        &["error value-range Observation.value"],
    );
    let unknown = observation(&format!("'valueQuantity':{}", ucum("1", "[pH]")));
    expect(
        &validator,
        &unknown,
        &["warning not-checked Observation.value"],
    );
    expect(
        &validator,
        &observation("'valueQuantity':{'value':1}"),
        &["warning not-checked Observation.value"],
    );
}

#[test]
fn length_counts_characters_and_a_regex_matches_the_whole_value() {
    let regex = "'extension':[{'url':'http://hl7.org/fhir/StructureDefinition/regex','valueString':'[^0-9]+|x'}]";
    let validator = rules(&[("Patient.name.family", &format!("'maxLength':3,{regex}"))]);
    expect(&validator, &patient("'name':[{'family':'äöü'}]"), &[]);
    expect(
        &validator,
        &patient("'name':[{'family':'abcd'}]"),
        &["error length Patient.name[0].family"],
    );
    expect(
        &validator,
        &patient("'name':[{'family':'a1'}]"),
        &["error regex Patient.name[0].family"],
    );
}

#[test]
fn a_primitive_may_be_made_to_have_a_value() {
    let absent =
        patient("'_birthDate':{'extension':[{'url':'urn:example:why','valueCode':'unknown'}]}");
    expect(&rules(&[("Patient.birthDate", "'min':1")]), &absent, &[]);
    expect(
        &rules(&[("Patient.birthDate.value", "'min':1")]),
        &absent,
        &["error required Patient.birthDate"],
    );
    expect(
        &rules(&[("Patient.birthDate", "'mustHaveValue':true")]),
        &absent,
        &["error required Patient.birthDate"],
    );
}

#[test]
fn invariants_fail_warn_or_say_that_they_were_not_checked() {
    let rule = |severity: &str, expression: &str| {
        rules(&[(
            "Patient.name",
            &format!(
                "'constraint':[{{'key':'k','severity':'{severity}','human':'h','expression':'{expression}'}}]"
            ),
        )])
    };
    let resource = patient("'active':true,'name':[{'family':'A'},{'text':'B'}]");
    expect(
        &rule("error", "family.exists()"),
        &resource,
        &["error k Patient.name[1]"],
    );
    expect(
        &rule("warning", "family = `A`"),
        &resource,
        &["warning k Patient.name[1]"],
    );
    expect(&rule("error", "%resource.active"), &resource, &[]);
    let unchecked = [
        "warning not-checked Patient.name[0]",
        "warning not-checked Patient.name[1]",
    ];
    expect(&rule("error", "family.("), &resource, &unchecked);
    expect(&rule("error", "famly.empty()"), &resource, &unchecked);
}

#[test]
fn a_profile_keeps_the_rules_of_its_parent_and_cannot_loosen_them() {
    let parent = profile("parent", &[("Patient.active", "'min':1")]);
    let child = child_of(
        "urn:parent",
        "p",
        &[("Patient.active", "'min':0"), ("Patient.gender", "'min':1")],
    );
    let both = [
        "error required Patient.active",
        "error required Patient.gender",
    ];
    expect(&with(&[child.clone(), parent]), &patient(""), &both);
    expect(
        &with(&[child]),
        &patient(""),
        &[
            "error required Patient.gender",
            "warning not-checked Patient",
        ],
    );
}

#[test]
fn a_snapshot_stands_without_its_parent_and_repeats_no_rule_of_the_base() {
    let base = "'constraint':[{'key':'pat-1','severity':'error','human':'h','expression':'false'}]";
    let rows = [
        ("Patient", ""),
        ("Patient.active", "'min':1"),
        ("Patient.contact", base),
    ];
    let validator = with(&[definition(
        "p",
        "'baseDefinition':'urn:absent',",
        "snapshot",
        &rows,
    )]);
    expect(
        &validator,
        &patient("'contact':[{'name':{'text':'A'}}]"),
        &["error required Patient.active"],
    );
}

#[test]
fn rules_do_not_follow_a_recursive_element_unless_a_content_reference_says_so() {
    let resource = "{'resourceType':'Parameters','parameter':[{'name':'a','part':[{'name':'b','valueBoolean':true}]}]}";
    let name = ("Parameters.parameter.name", "'fixedString':'a'");
    expect(&rules(&[name]), resource, &[]);
    let recursive = rules(&[
        name,
        (
            "Parameters.parameter.part",
            "'contentReference':'urn:p#Parameters.parameter'",
        ),
    ]);
    expect(
        &recursive,
        resource,
        &["error fixed Parameters.parameter[0].part[0].name"],
    );
}

#[test]
fn a_value_must_conform_to_one_of_its_type_profiles() {
    let (family, text) = (
        profile("family", &[("HumanName.family", "'min':1")]),
        profile("text", &[("HumanName.text", "'min':1")]),
    );
    let typed = |urls: &str| {
        with(&[
            profile(
                "p",
                &[(
                    "Patient.name",
                    &format!("'type':[{{'code':'HumanName','profile':[{urls}]}}]"),
                )],
            ),
            family.clone(),
            text.clone(),
        ])
    };
    let issues = expect(
        &typed("'urn:family'"),
        &patient("'name':[{'text':'A'}]"),
        &["error required Patient.name[0].family"],
    );
    assert_eq!(issues[0].profile(), Some("urn:family"));
    expect(
        &typed("'urn:family','urn:text'"),
        &patient("'name':[{'text':'A'},{'given':['B']}]"),
        &["error profile Patient.name[1]"],
    );
    expect(
        &typed("'urn:family','urn:absent'"),
        &patient("'name':[{'text':'A'}]"),
        &["warning not-checked Patient.name[0]"],
    );
}

#[test]
fn the_profiles_of_the_specification_need_no_loading() {
    let claim = observation("'meta':{'profile':['http://hl7.org/fhir/StructureDefinition/bp']}");
    for report in [
        Validator::<R5>::new().validate_json(&json(&claim)),
        Validator::<R4>::new().validate_json(&json(&claim)),
    ] {
        let found = summary(&report);
        for expected in [
            "error required Observation.subject",
            "error required Observation.component :SystolicBP",
        ] {
            assert!(found.iter().any(|line| line == expected), "{report}");
        }
    }
}

fn limit(name: &str, value: &str) -> String {
    format!("'extension':[{{'url':'http://hl7.org/fhir/StructureDefinition/{name}',{value}}}]")
}

#[test]
fn decimal_places_are_counted_as_they_are_written() {
    let validator = rules(&[(
        "Observation.value[x]",
        &limit("maxDecimalPlaces", "'valueInteger':2"),
    )]);
    for (value, valid) in [
        ("1.25", true),
        ("1.250", false),
        ("1.250e1", true),
        ("1e-3", false),
    ] {
        let resource = observation(&format!("'valueQuantity':{{'value':{value}}}"));
        expect(
            &validator,
            &resource,
            if valid {
                &[]
            } else {
                &["error length Observation.value"]
            },
        );
    }
}

#[test]
fn an_attachment_has_a_greatest_size_and_its_media_types() {
    let photo = |members: &str| {
        patient(&format!(
            "'photo':[{{'contentType':'image/png; a=b',{members}}}]"
        ))
    };
    let small = rules(&[("Patient.photo", &limit("maxSize", "'valueDecimal':4"))]);
    expect(&small, &photo("'data':'AAAAAA=='"), &[]);
    expect(
        &small,
        &photo("'data':'AAAAAAA='"),
        &["error length Patient.photo[0]"],
    );
    expect(
        &small,
        &photo("'size':'5'"),
        &["error length Patient.photo[0]"],
    );
    let only = |name: &str| {
        rules(&[(
            "Patient.photo",
            &limit("mimeType", &format!("'valueCode':'{name}'")),
        )])
    };
    expect(&only("image/png"), &photo("'title':'A'"), &[]);
    expect(
        &only("image/gif"),
        &photo("'title':'A'"),
        &["error media-type Patient.photo[0].contentType"],
    );
}

#[test]
fn a_row_below_the_value_of_a_primitive_is_about_the_primitive() {
    let validator = rules(&[("Patient.active.value.extension", "'min':1")]);
    expect(
        &validator,
        &patient("'active':true"),
        &["error required Patient.active.extension"],
    );
}

#[test]
fn a_profile_of_an_abstract_type_holds_for_each_kind_of_it() {
    let validator = rules(&[("DomainResource.language", "'min':1")]);
    expect(
        &validator,
        &patient(""),
        &["error required Patient.language"],
    );
    expect(&validator, &bundle(&[patient("")]), &["error type Bundle"]);
}

#[test]
fn a_profile_of_a_primitive_holds_where_an_element_names_it() {
    let rows = [(
        "Patient.name.given",
        "'type':[{'code':'string','profile':['urn:short']}]",
    )];
    let validator = with(&[
        profile("p", &rows),
        profile("short", &[("string.value", "'maxLength':2")]),
    ]);
    expect(
        &validator,
        &patient("'name':[{'given':['Al','Ann']}]"),
        &["error length Patient.name[0].given[1]"],
    );
}

#[test]
fn a_type_profile_may_name_one_element_of_another_profile() {
    let element = limit(
        "elementdefinition-profile-element",
        "'valueString':'Patient.contact:kin'",
    );
    let ty = format!(
        "'type':[{{'code':'BackboneElement','profile':['urn:library'],'_profile':[{{{element}}}]}}]"
    );
    let library = profile(
        "library",
        &[
            ("Patient.active", "'min':1"),
            ("Patient.contact:kin.gender", "'min':1"),
        ],
    );
    let validator = with(&[profile("p", &[("Patient.contact", &ty)]), library]);
    expect(
        &validator,
        &patient("'contact':[{'name':{'text':'A'}}]"),
        &["error required Patient.contact[0].gender"],
    );
}

#[test]
fn a_contained_resource_is_held_to_its_type_and_its_own_claims() {
    let holding = |inner: &str| {
        observation(&format!(
            "'contained':[{inner}],'subject':{{'reference':'#a'}}"
        ))
    };
    let active = profile("active", &[("Patient.active", "'min':1")]);
    let missing = ["error required Observation.contained[0].active"];
    let validator = loaded(&[active]).unwrap().build();
    expect(
        &validator,
        &holding(&patient("'meta':{'profile':['urn:active']}")),
        &missing,
    );
    let rows = [
        ("Observation.contained", "'type':[{'code':'Patient'}]"),
        ("Observation.contained.active", "'min':1"),
    ];
    expect(&rules(&rows), &holding(&patient("")), &missing);
    expect(
        &rules(&rows),
        &holding("{'resourceType':'Organization','id':'a','name':'A'}"),
        &["error type Observation.contained[0]"],
    );
}

#[test]
fn a_kind_of_quantity_that_is_named_as_a_profile_goes_unchecked() {
    let validator = rules(&[(
        "Observation.value[x]",
        "'type':[{'code':'Quantity','profile':['http://hl7.org/fhir/StructureDefinition/Age']}]",
    )]);
    expect(
        &validator,
        &observation("'valueQuantity':{'value':1}"),
        &["warning not-checked Observation.value"],
    );
}
