//! Bindings to value sets that are loaded, or part of the specification.

use super::*;

const SYSTEM: &str = "{'resourceType':'CodeSystem','url':'urn:example:s','content':'complete','concept':[
    {'code':'animal','concept':[{'code':'dog','property':[{'code':'legs','valueInteger':4}],'concept':[{'code':'pug'}]}]},
    {'code':'cat','property':[{'code':'parent','valueCode':'animal'},{'code':'legs','valueInteger':4}]},
    {'code':'dodo','property':[{'code':'status','valueCode':'retired'}]}]}";
const CODES: [&str; 6] = ["animal", "dog", "pug", "cat", "dodo", "stone"];

fn value_set(name: &str, members: &str) -> String {
    json(&format!(
        "{{'resourceType':'ValueSet','url':'urn:{name}',{members}}}"
    ))
}

fn bound(strength: &str, url: &str) -> String {
    profile(
        "p",
        &[(
            "Patient.maritalStatus",
            &format!("'binding':{{'strength':'{strength}','valueSet':'{url}'}}"),
        )],
    )
}

fn status(codes: &[&str]) -> String {
    patient(&format!("'maritalStatus':{}", concept(codes)))
}

/// The codes that the value set `urn:v` has, with a `?` after each that it cannot tell.
fn members(definitions: &[String]) -> String {
    let validator = with(&[definitions, &[bound("required", "urn:v")]].concat());
    let verdict = |code: &&str| {
        let report = validator.validate_json(&json(&status(&[code])));
        let is_open = report.warnings().any(|issue| issue.rule() == "not-checked");
        report
            .is_valid()
            .then(|| format!("{code}{}", if is_open { "?" } else { "" }))
    };
    CODES
        .iter()
        .filter_map(verdict)
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn filters_run_over_a_loaded_code_system() {
    let cases = [
        ("concept", "is-a", "dog", "dog pug"),
        ("concept", "descendent-of", "animal", "dog pug cat"),
        ("concept", "is-not-a", "dog", "animal cat dodo"),
        ("concept", "generalizes", "pug", "animal dog pug"),
        ("concept", "child-of", "animal", "dog cat"),
        ("concept", "descendent-leaf", "animal", "pug cat"),
        ("concept", "in", "cat,pug", "pug cat"),
        ("concept", "not-in", "cat,pug", "animal dog dodo"),
        ("code", "regex", "do.", "dog"),
        ("legs", "=", "4", "dog cat"),
        ("legs", "exists", "false", "animal pug dodo"),
        ("colour", "=", "red", "animal? dog? pug? cat? dodo?"),
    ];
    for (property, op, value, expected) in cases {
        let filter = format!(
            "'compose':{{'include':[{{'system':'urn:example:s','filter':[{{'property':'{property}','op':'{op}','value':'{value}'}}]}}]}}"
        );
        assert_eq!(
            members(&[json(SYSTEM), value_set("v", &filter)]),
            expected,
            "{property} {op}"
        );
    }
}

#[test]
fn a_value_set_includes_excludes_and_intersects() {
    let list = |codes: &[&str]| {
        let concepts: Vec<String> = codes
            .iter()
            .map(|code| format!("{{'code':'{code}'}}"))
            .collect();
        format!(
            "{{'system':'urn:example:s','concept':[{}]}}",
            concepts.join(",")
        )
    };
    let whole = format!(
        "'compose':{{'inactive':false,'include':[{{'system':'urn:example:s'}}],'exclude':[{}]}}",
        list(&["cat"])
    );
    assert_eq!(
        members(&[json(SYSTEM), value_set("v", &whole)]),
        "animal dog pug"
    );
    assert_eq!(
        members(&[value_set("v", &whole)]),
        "animal? dog? pug? dodo? stone?"
    );
    let part = |name, codes| value_set(name, &format!("'compose':{{'include':[{}]}}", list(codes)));
    let both = value_set(
        "v",
        "'compose':{'include':[{'valueSet':['urn:a','urn:b']}]}",
    );
    assert_eq!(
        members(&[both, part("a", &["dog", "cat"]), part("b", &["cat", "pug"])]),
        "cat"
    );
}

#[test]
fn only_a_whole_expansion_or_code_system_rules_a_code_out() {
    let expansion = |total| {
        value_set(
            "v",
            &format!(
                "'expansion':{{'total':{total},'contains':[{{'system':'urn:example:s','code':'dog'}}]}}"
            ),
        )
    };
    assert_eq!(members(&[expansion(1)]), "dog");
    assert_eq!(
        members(&[expansion(2)]),
        "animal? dog pug? cat? dodo? stone?"
    );
    let whole = value_set("v", "'compose':{'include':[{'system':'urn:example:s'}]}");
    assert_eq!(
        members(&[whole, json(&SYSTEM.replace("complete", "fragment"))]),
        "animal dog pug cat dodo stone?"
    );
}

#[test]
fn value_sets_that_include_each_other_end_in_a_warning() {
    let including = |name, other| {
        value_set(
            name,
            &format!(
                "'compose':{{'include':[{{'valueSet':['urn:{other}']}},{{'valueSet':['urn:{other}']}}]}}"
            ),
        )
    };
    assert_eq!(
        members(&[including("v", "w"), including("w", "v")]),
        "animal? dog? pug? cat? dodo? stone?"
    );
}

#[test]
fn the_warning_says_what_is_not_loaded() {
    let issues = expect(
        &with(&[bound("required", "urn:v")]),
        &status(&["dog"]),
        &["warning not-checked Patient.maritalStatus"],
    );
    assert_eq!(
        issues[0].message(),
        "was not checked against its binding: the value set urn:v is not loaded"
    );
}

#[test]
fn strength_decides_between_an_error_a_warning_and_nothing() {
    let set = value_set(
        "v",
        "'compose':{'include':[{'system':'urn:example:s','concept':[{'code':'dog'}]}]}",
    );
    let of = |strength| with(&[set.clone(), bound(strength, "urn:v")]);
    let text = patient("'maritalStatus':{'text':'a'}");
    expect(&of("required"), &status(&["cat", "dog"]), &[]);
    expect(
        &of("required"),
        &text,
        &["error binding Patient.maritalStatus"],
    );
    expect(
        &of("required"),
        &status(&["dog"]).replace(":s'", ":t'"),
        &["error binding Patient.maritalStatus"],
    );
    expect(
        &of("extensible"),
        &status(&["cat"]),
        &["warning extensible-binding Patient.maritalStatus"],
    );
    expect(&of("extensible"), &text, &[]);
    expect(&of("preferred"), &status(&["cat"]), &[]);
}

#[test]
fn the_value_sets_of_the_specification_need_no_loading() {
    let validator = rules(&[(
        "Observation.value[x]",
        "'binding':{'strength':'required','valueSet':'http://hl7.org/fhir/ValueSet/age-units|5.0.0'}",
    )]);
    let age = |code| {
        observation(&format!(
            "'valueQuantity':{{'value':1,'system':'http://unitsofmeasure.org','code':'{code}'}}"
        ))
    };
    expect(&validator, &age("mo"), &[]);
    expect(&validator, &age("m"), &["error binding Observation.value"]);
}

#[test]
fn the_users_terminology_check_answers_for_what_is_not_loaded() {
    let builder = loaded(&[bound("required", "urn:v")])
        .unwrap()
        .profile("urn:p")
        .unwrap();
    let validator = builder
        .terminology(|query| query.value_set().map(|_| query.code() == "dog"))
        .build();
    expect(&validator, &status(&["dog"]), &[]);
    expect(
        &validator,
        &status(&["cat"]),
        &["error binding Patient.maritalStatus"],
    );
}

fn only(name: &str, code: &str) -> String {
    value_set(
        name,
        &format!(
            "'compose':{{'include':[{{'system':'urn:example:s','concept':[{{'code':'{code}'}}]}}]}}"
        ),
    )
}

#[test]
fn filters_run_over_the_hierarchies_of_the_specification() {
    let system = "'system':'http://hl7.org/fhir/observation-status'";
    let compose = format!(
        "'compose':{{'include':[{{{system}}}],'exclude':[{{{system},'filter':[{{'property':'concept','op':'is-a','value':'amended'}}]}}]}}"
    );
    let status = profile(
        "p",
        &[(
            "Observation.status",
            "'binding':{'strength':'required','valueSet':'urn:v'}",
        )],
    );
    let validator = Validator::<R4>::builder()
        .load_json(status)
        .unwrap()
        .load_json(value_set("v", &compose))
        .unwrap()
        .profile("urn:p")
        .unwrap()
        .build();
    for (code, issues) in [("final", 0), ("amended", 1), ("corrected", 1)] {
        let report = validator.validate_json(&json(&observation("").replace("final", code)));
        assert_eq!(
            summary(&report),
            vec!["error binding Observation.status"; issues],
            "{code}"
        );
    }
}

#[test]
fn a_binding_may_name_a_version_of_its_value_set() {
    let version = |number: &str, code| {
        only("v", code).replacen('{', &format!("{{\"version\":\"{number}\","), 1)
    };
    let of = |url| {
        with(&[
            version("1", "dog"),
            version("2", "cat"),
            bound("required", url),
        ])
    };
    expect(&of("urn:v|1"), &status(&["dog"]), &[]);
    expect(
        &of("urn:v"),
        &status(&["dog"]),
        &["error binding Patient.maritalStatus"],
    );
    expect(
        &of("urn:v|3"),
        &status(&["dog"]),
        &["warning not-checked Patient.maritalStatus"],
    );
}

#[test]
fn an_extension_does_not_stand_in_for_a_required_code() {
    let validator = with(&[
        only("v", "dog"),
        profile(
            "p",
            &[(
                "Patient.meta.tag.code",
                "'binding':{'strength':'required','valueSet':'urn:v'}",
            )],
        ),
    ]);
    let absent = "'meta':{'tag':[{'_code':{'extension':[{'url':'urn:example:why','valueCode':'unknown'}]}}]}";
    expect(
        &validator,
        &patient(absent),
        &["error binding Patient.meta.tag[0].code"],
    );
}

#[test]
fn a_widest_value_set_bounds_an_extensible_binding() {
    let widest = "'extension':[{'url':'http://hl7.org/fhir/StructureDefinition/elementdefinition-maxValueSet','valueCanonical':'urn:all'}]";
    let row = format!("'binding':{{{widest},'strength':'extensible','valueSet':'urn:v'}}");
    let validator = with(&[
        only("v", "dog"),
        only("all", "cat"),
        profile("p", &[("Patient.maritalStatus", &row)]),
    ]);
    expect(
        &validator,
        &status(&["cat"]),
        &["warning extensible-binding Patient.maritalStatus"],
    );
    expect(
        &validator,
        &status(&["pug"]),
        &[
            "warning extensible-binding Patient.maritalStatus",
            "error binding Patient.maritalStatus",
        ],
    );
}

fn additional(members: &str) -> Validator<R5> {
    let row = format!(
        "'binding':{{'strength':'example','additional':[{{'purpose':'required','valueSet':'urn:v',{members}}}]}}"
    );
    with(&[
        only("v", "dog"),
        profile("p", &[("Observation.category", &row)]),
    ])
}

fn categories(codes: &[&str], more: &str) -> String {
    let concepts: Vec<String> = codes.iter().map(|code| concept(&[code])).collect();
    observation(&format!("{more}'category':[{}]", concepts.join(",")))
}

#[test]
fn an_additional_binding_holds_for_every_value_or_for_any() {
    expect(
        &additional("'any':false"),
        &categories(&["cat", "dog"], ""),
        &["error binding Observation.category[0]"],
    );
    expect(
        &additional("'any':true"),
        &categories(&["cat", "dog"], ""),
        &[],
    );
    expect(
        &additional("'any':true"),
        &categories(&["cat"], ""),
        &["error binding Observation.category[0]"],
    );
}

#[test]
fn an_additional_binding_holds_in_its_context_of_use() {
    let usage = |code: &str| {
        additional(&format!(
            "'usage':[{{'code':{{'code':'{code}'}},'valueCodeableConcept':{}}}]",
            concept(&["bark"])
        ))
    };
    let by_method = |code| categories(&["cat"], &format!("'method':{},", concept(&[code])));
    expect(&usage("Observation.method"), &by_method("purr"), &[]);
    expect(
        &usage("Observation.method"),
        &by_method("bark"),
        &["error binding Observation.category[0]"],
    );
    expect(
        &usage("venue"),
        &by_method("bark"),
        &["warning not-checked Observation.category[0]"],
    );
    expect(&usage("venue"), &categories(&["dog"], ""), &[]);
}

#[test]
fn a_quantity_should_have_one_of_the_allowed_units() {
    let units = format!(
        "'extension':[{{'url':'http://hl7.org/fhir/StructureDefinition/elementdefinition-allowedUnits','valueCodeableConcept':{}}}]",
        concept(&["cup"])
    );
    let validator = rules(&[("Observation.value[x]", &units)]);
    let amount = |code| {
        observation(&format!(
            "'valueQuantity':{{'value':1,'system':'urn:example:s','code':'{code}'}}"
        ))
    };
    expect(&validator, &amount("cup"), &[]);
    expect(
        &validator,
        &amount("mug"),
        &["warning extensible-binding Observation.value"],
    );
}

#[test]
fn a_code_that_a_loaded_system_lacks_is_an_error_with_no_binding() {
    let of = |system: &str| loaded(&[json(system)]).unwrap().build();
    expect(&of(SYSTEM), &status(&["pug"]), &[]);
    expect(
        &of(SYSTEM),
        &status(&["stone"]),
        &["error terminology Patient.maritalStatus.coding[0].code"],
    );
    expect(
        &of(&SYSTEM.replace("complete", "fragment")),
        &status(&["stone"]),
        &[],
    );
}

#[test]
fn a_unit_follows_ucum_and_the_right_one_is_suggested() {
    let measured = |code: &str| {
        observation(&format!(
            "'valueQuantity':{{'value':1,'system':'http://unitsofmeasure.org','code':'{code}'}}"
        ))
    };
    let validator = Validator::<R5>::builder().build();
    expect(&validator, &measured("mm[Hg]"), &[]);
    let fault = ["error unit Observation.value.code"];
    for (code, words) in [
        ("mmHg", "(did you mean \"mm[Hg]\"?)"),
        ("mg//dL", "(did you mean \"mg/dL\"?)"),
        ("mg/furlong", "it has no symbol \"furlong\""),
    ] {
        let issues = expect(&validator, &measured(code), &fault);
        assert!(issues[0].message().ends_with(words), "{}", issues[0]);
    }
    let lenient = Validator::<R5>::builder().terminology(|query| Some(query.code() == "mmHg"));
    expect(&lenient.build(), &measured("mmHg"), &[]);
}

#[test]
fn a_display_is_one_of_the_names_of_its_code() {
    let system = SYSTEM.replace(
        "{'code':'cat',",
        "{'code':'cat','display':'Cat','designation':[{'language':'de','value':'Katze'}],",
    );
    let supplement = "{'resourceType':'CodeSystem','url':'urn:example:more','content':'supplement','supplements':'urn:example:s',
        'concept':[{'code':'cat','designation':[{'language':'nl','value':'Kat'}]}]}";
    let validator = loaded(&[json(&system), json(supplement)]).unwrap().build();
    let shown = |code: &str, display: &str| {
        status(&[code]).replace("'code':", &format!("'display':'{display}','code':"))
    };
    for (code, display) in [
        ("cat", "Cat"),
        ("cat", "CAT"),
        ("cat", "Katze"),
        ("cat", "Kat"),
        ("dog", "It has no name"),
    ] {
        expect(&validator, &shown(code, display), &[]);
    }
    let issues = expect(
        &validator,
        &shown("cat", "Dog"),
        &["error display Patient.maritalStatus.coding[0].display"],
    );
    assert!(
        issues[0].message().ends_with("Cat | Katze | Kat"),
        "{}",
        issues[0]
    );
}

#[test]
fn an_inactive_code_is_a_warning() {
    let validator = loaded(&[json(SYSTEM)]).unwrap().build();
    expect(&validator, &status(&["dog"]), &[]);
    expect(
        &validator,
        &status(&["dodo"]),
        &["warning inactive-code Patient.maritalStatus.coding[0].code"],
    );
}

#[test]
fn a_supplement_or_a_value_set_is_no_system() {
    let supplement = json(&SYSTEM.replace(
        "'content':'complete'",
        "'content':'supplement','supplements':'urn:other'",
    ));
    for definition in [supplement, value_set("example:s", "'status':'active'")] {
        let validator = loaded(&[definition]).unwrap().build();
        expect(
            &validator,
            &status(&["dog"]),
            &["error coding-system Patient.maritalStatus.coding[0].system"],
        );
    }
}

#[test]
fn a_value_set_that_its_url_implies_refuses_another_systems_code() {
    let validator = with(&[bound("required", "http://snomed.info/sct?fhir_vs")]);
    expect(
        &validator,
        &status(&["dog"]),
        &["error binding Patient.maritalStatus"],
    );
    let own = status(&["1"]).replace("urn:example:s", "http://snomed.info/sct");
    expect(
        &validator,
        &own,
        &["warning not-checked Patient.maritalStatus"],
    );
}

#[test]
fn a_value_set_of_a_guide_may_give_a_code_another_display() {
    let system = json(&SYSTEM.replace("{'code':'cat',", "{'code':'cat','display':'Cat',"));
    let listed = value_set(
        "v",
        "'compose':{'include':[{'system':'urn:example:s','concept':[{'code':'cat','display':'Chat'}]}]}",
    );
    let contained = "'contained':[{'resourceType':'ValueSet','id':'v','expansion':{'contains':[
        {'system':'urn:example:s','code':'cat','designation':[{'value':'Gato'}]},{'system':'urn:example:s','code':'dog','display':'Perro'}]}}],";
    let validator = with(&[
        system,
        listed,
        definition("p", contained, "differential", &[("Patient", "")]),
    ]);
    let shown = |display: &str| {
        status(&["cat"]).replace("'code':", &format!("'display':'{display}','code':"))
    };
    expect(&validator, &shown("Chat"), &[]);
    expect(&validator, &shown("Gato"), &[]);
    expect(
        &validator,
        &shown("Perro"),
        &["error display Patient.maritalStatus.coding[0].display"],
    );
}
