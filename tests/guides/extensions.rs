//! Extension definitions and their contexts.

use super::*;

fn flag(header: &str, root: &str) -> String {
    definition(
        "flag",
        header,
        "differential",
        &[
            ("Extension", root),
            ("Extension.value[x]", "'min':1,'type':[{'code':'boolean'}]"),
        ],
    )
}

const FLAG: &str = "[{'url':'urn:flag','valueBoolean':true}]";

fn complex() -> String {
    let rows = [
        ("Extension.extension:part", "'max':'1'"),
        ("Extension.extension:part.url", "'fixedUri':'part'"),
        (
            "Extension.extension:part.value[x]",
            "'type':[{'code':'code'}]",
        ),
        ("Extension.value[x]", "'max':'0'"),
    ];
    profile("complex", &rows)
}

#[test]
fn every_extension_is_held_to_its_loaded_definition() {
    let validator = loaded(&[flag("", ""), complex()]).unwrap().build();
    expect(&validator, &patient(&format!("'extension':{FLAG}")), &[]);
    let wrong = "'name':[{'text':'A','_text':{'extension':[{'url':'urn:flag','valueCode':'a'}]}}]";
    expect(
        &validator,
        &patient(wrong),
        &["error type Patient.name[0].text.extension[0].value"],
    );
    let wrong =
        "'extension':[{'url':'urn:complex','extension':[{'url':'part','valueBoolean':true}]}]";
    expect(
        &validator,
        &patient(wrong),
        &["error type Patient.extension[0].extension[0].value :part"],
    );
}

#[test]
fn a_profile_requires_an_extension_whether_or_not_it_is_loaded() {
    let requiring = profile(
        "p",
        &[(
            "Patient.extension:flag",
            "'min':1,'type':[{'code':'Extension','profile':['urn:flag']}]",
        )],
    );
    let validator = with(&[requiring.clone(), flag("", "")]);
    expect(
        &validator,
        &patient(""),
        &["error required Patient.extension :flag"],
    );
    let wrong = patient("'extension':[{'url':'urn:flag','valueCode':'a'}]");
    assert_eq!(validator.validate_json(&json(&wrong)).errors().count(), 1);
    expect(
        &with(&[requiring]),
        &wrong,
        &["warning not-checked Patient.extension[0] :flag"],
    );
}

#[test]
fn a_profile_narrows_a_part_that_the_extension_defines() {
    let rows = [
        (
            "Patient.extension:c",
            "'type':[{'code':'Extension','profile':['urn:complex']}]",
        ),
        ("Patient.extension:c.extension:part", "'min':1"),
    ];
    let validator = with(&[profile("p", &rows), complex()]);
    let with_part = |url| {
        patient(&format!(
            "'extension':[{{'url':'urn:complex','extension':[{{'url':'{url}','valueCode':'a'}}]}}]"
        ))
    };
    expect(&validator, &with_part("part"), &[]);
    expect(
        &validator,
        &with_part("other"),
        &[
            "error extension-part Patient.extension[0].extension[0]",
            "error required Patient.extension[0].extension :part",
        ],
    );
}

#[test]
fn an_extension_stands_only_in_its_contexts() {
    let on_name = patient(&format!(
        "'name':[{{'use':'old','text':'A','extension':{FLAG}}}]"
    ));
    let on_contact = patient(&format!(
        "'contact':[{{'name':{{'text':'A','extension':{FLAG}}}}}]"
    ));
    let cases = [
        ("element", "HumanName", true, true),
        ("element", "Element", true, true),
        ("element", "Patient.name", true, false),
        ("element", "Patient.contact.name", false, true),
        ("element", "Patient", false, false),
        ("fhirpath", "name.where(use = `old`)", true, false),
        ("extension", "urn:other", false, false),
    ];
    for (kind, expression, name, contact) in cases {
        let validator = loaded(&[flag(
            &format!("'context':[{{'type':'{kind}','expression':'{expression}'}}],"),
            "",
        )])
        .unwrap()
        .build();
        let verdicts = [&on_name, &on_contact]
            .map(|resource| validator.validate_json(&json(resource)).is_valid());
        assert_eq!(verdicts, [name, contact], "{expression}");
    }
    let validator = loaded(&[flag(
        "'context':[{'type':'extension','expression':'urn:other'}],",
        "",
    )])
    .unwrap()
    .build();
    expect(
        &validator,
        &patient(&format!(
            "'extension':[{{'url':'urn:other','extension':{FLAG}}}]"
        )),
        &[],
    );
}

#[test]
fn a_context_invariant_is_about_the_element_that_has_the_extension() {
    let validator = loaded(&[flag(
        "'contextInvariant':['active = %extension.value'],",
        "",
    )])
    .unwrap()
    .build();
    expect(
        &validator,
        &patient(&format!("'active':true,'extension':{FLAG}")),
        &[],
    );
    expect(
        &validator,
        &patient(&format!("'active':false,'extension':{FLAG}")),
        &["error extension-context Patient.extension[0]"],
    );
}

#[test]
fn only_a_modifier_stands_in_modifier_extension() {
    let (plain, modifier) = (
        loaded(&[flag("", "")]).unwrap().build(),
        loaded(&[flag("", "'isModifier':true")]).unwrap().build(),
    );
    expect(
        &modifier,
        &patient(&format!("'modifierExtension':{FLAG}")),
        &[],
    );
    expect(
        &modifier,
        &patient(&format!("'extension':{FLAG}")),
        &["error extension-context Patient.extension[0]"],
    );
    expect(
        &plain,
        &patient(&format!("'modifierExtension':{FLAG}")),
        &["error extension-context Patient.modifierExtension[0]"],
    );
}

#[test]
fn a_part_that_the_extension_does_not_define_needs_an_absolute_url() {
    let validator = loaded(&[complex()]).unwrap().build();
    let with_part = |url| {
        patient(&format!(
            "'extension':[{{'url':'urn:complex','extension':[{{'url':'{url}','valueCode':'a'}}]}}]"
        ))
    };
    expect(&validator, &with_part("urn:example:more"), &[]);
    expect(
        &validator,
        &with_part("prat"),
        &["error extension-part Patient.extension[0].extension[0]"],
    );
}

#[test]
fn a_slice_may_repeat_as_often_as_its_extension_unless_it_says() {
    let twice = patient(
        "'extension':[{'url':'urn:flag','valueBoolean':true},{'url':'urn:flag','valueBoolean':false}]",
    );
    let using = |max: &str| {
        let slice = format!("{max}'type':[{{'code':'Extension','profile':['urn:flag']}}]");
        with(&[
            profile("p", &[("Patient.extension:flag", &slice)]),
            flag("", "'max':'1'"),
        ])
    };
    expect(
        &using(""),
        &twice,
        &["error cardinality Patient.extension :flag"],
    );
    expect(&using("'max':'*',"), &twice, &[]);
}

#[test]
fn a_profile_of_an_extension_keeps_its_url_or_states_its_own() {
    let parent = profile("flag", &[("Extension.url", "'fixedUri':'urn:flag'")]);
    let slice = profile(
        "p",
        &[(
            "Patient.extension:yes",
            "'min':1,'type':[{'code':'Extension','profile':['urn:yes']}]",
        )],
    );
    for (url, row) in [("urn:flag", ""), ("urn:yes", "'fixedUri':'urn:yes'")] {
        let child = child_of(
            "urn:flag",
            "yes",
            &[
                ("Extension.url", row),
                ("Extension.value[x]", "'fixedBoolean':true"),
            ],
        );
        let validator = with(&[parent.clone(), child, slice.clone()]);
        let flagged = |value| {
            patient(&format!(
                "'extension':[{{'url':'{url}','valueBoolean':{value}}}]"
            ))
        };
        expect(&validator, &flagged(true), &[]);
        let report = validator.validate_json(&json(&flagged(false)));
        assert_eq!(
            report
                .errors()
                .map(|issue| issue.rule())
                .collect::<Vec<_>>(),
            ["fixed"],
            "{report}"
        );
    }
}

#[test]
fn r4s_extensions_refuse_only_what_hl7_has_not_revised_and_give_way_to_loaded_ones() {
    const CORE: &str = "http://hl7.org/fhir/StructureDefinition";
    let found = |validator: &Validator<R4>, name: &str, value: &str| {
        summary(&validator.validate_json(&json(&patient(&format!(
            "'extension':[{{'url':'{CORE}/{name}',{value}}}]"
        )))))
    };
    let plain = Validator::<R4>::new();
    assert_eq!(
        found(&plain, "humanname-own-name", "'valueString':'A'"),
        ["error extension-context Patient.extension[0]"]
    );
    assert_eq!(
        found(&plain, "patient-interpreterRequired", "'valueString':'A'"),
        ["error type Patient.extension[0].value"]
    );
    assert_eq!(
        found(&plain, "cqf-calculatedValue", "'valueBoolean':true"),
        ["warning not-checked Patient.extension[0]"]
    );
    let revised =
        flag("'version':'5.2.0',", "").replace("urn:flag", &format!("{CORE}/cqf-calculatedValue"));
    let validator = Validator::<R4>::builder()
        .load_json(revised)
        .unwrap()
        .build();
    assert!(found(&validator, "cqf-calculatedValue", "'valueBoolean':true").is_empty());
    assert_eq!(
        found(&validator, "cqf-calculatedValue", "'valueString':'A'"),
        ["error type Patient.extension[0].value"]
    );
}

#[test]
fn an_extension_that_r4_defines_wrongly_goes_unchecked() {
    let history = patient(
        "'extension':[{'url':'http://hl7.org/fhir/StructureDefinition/codesystem-history','valueCode':'a'}]",
    );
    let report = Validator::<R4>::new().validate_json(&json(&history));
    assert_eq!(
        summary(&report),
        ["warning not-checked Patient.extension[0]"]
    );
}

#[test]
fn a_context_invariant_judges_each_of_several_extensions() {
    let validator = loaded(&[flag(
        "'contextInvariant':['active = %extension.value // why'],",
        "",
    )])
    .unwrap()
    .build();
    let both = "'active':true,'extension':[{'url':'urn:flag','valueBoolean':true},{'url':'urn:flag','valueBoolean':false}]";
    expect(
        &validator,
        &patient(both),
        &["error extension-context Patient.extension[1]"],
    );
    let plain = loaded(&[flag("'contextInvariant':['active'],", "")])
        .unwrap()
        .build();
    expect(&plain, &patient(both), &[]);
    expect(
        &plain,
        &patient(&format!("'extension':{FLAG}")),
        &["error extension-context Patient.extension[0]"],
    );
}
