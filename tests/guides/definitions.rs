//! A StructureDefinition as data: against its base, and against a profile that it says it complies with.

use super::{child_of, definition, loaded, profile, summary};

type Rows<'r> = &'r [(&'r str, &'r str)];

/// Validates a definition with `others` loaded. The paths in `expected` start at its elements, with `@`.
#[track_caller]
fn check(others: &[String], definition: &str, expected: &[&str]) -> String {
    let kind = if definition.contains(r#""type":"Extension""#) {
        "complex-type"
    } else {
        "resource"
    };
    let whole = definition.replacen(
        '{',
        &format!(r#"{{"name":"Own","status":"active","kind":"{kind}","abstract":false,"#),
        1,
    );
    // The warnings about a name or an identifier that says little are not meant for a pattern.
    let builder = loaded(others)
        .unwrap()
        .silence("empty-name")
        .silence("ident-1");
    let report = builder.build().validate_json(&whole);
    let expected: Vec<String> = expected
        .iter()
        .map(|it| it.replace('@', "StructureDefinition.differential.element"))
        .collect();
    assert_eq!(summary(&report), expected, "{whole}\n{report}");
    report.to_string()
}

/// One row on top of a base that has one: `good` narrows it, and `bad` is refused at `field`.
#[track_caller]
fn narrows(id: &str, base: &str, good: &str, bad: &str, field: &str) {
    let others = [
        profile("base", &[(id, base)]),
        profile("named", &[("Patient.name", "'min':1")]),
        child_of("urn:named", "born", &[("Patient.birthDate", "'min':1")]),
    ];
    check(&others, &child_of("urn:base", "p", &[(id, good)]), &[]);
    check(
        &others,
        &child_of("urn:base", "p", &[(id, bad)]),
        &[&format!("error structure-definition @[0].{field}")],
    );
}

#[test]
fn a_differential_can_only_narrow_its_base() {
    narrows("Patient.name", "'min':1", "'min':2", "'min':0", "min");
    narrows("Patient.name", "'max':'2'", "'max':'1'", "'max':'*'", "max");
    narrows("Patient.gender", "", "'max':'1'", "'max':'2'", "max");
    narrows(
        "Patient.name",
        "'mustSupport':true",
        "'mustSupport':true",
        "'mustSupport':false",
        "mustSupport",
    );
    narrows(
        "Patient.gender",
        "'fixedCode':'male'",
        "'fixedCode':'male'",
        "'fixedCode':'other'",
        "path",
    );
    narrows(
        "Observation.value[x]",
        "",
        "'type':[{'code':'string'}]",
        "'type':[{'code':'Address'}]",
        "path",
    );
    let sliced = |rules: &str| format!("'slicing':{{'description':'d','rules':'{rules}'}}");
    narrows(
        "Patient.name",
        &sliced("closed"),
        &sliced("closed"),
        &sliced("open"),
        "slicing",
    );
    let to = |target: &str| format!("'type':[{{'code':'Reference','targetProfile':['{target}']}}]");
    let core = "http://hl7.org/fhir/StructureDefinition";
    narrows(
        "Observation.subject",
        &to("urn:named"),
        &to("urn:born"),
        &to(&format!("{core}/Patient")),
        "type[0].targetProfile[0]",
    );
    narrows(
        "Observation.subject",
        "",
        &to("urn:born"),
        &to(&format!("{core}/Basic")),
        "type[0].targetProfile[0]",
    );
    let of =
        |code: &str| format!("'type':[{{'code':'{code}','profile':['{core}/SimpleQuantity']}}]");
    narrows(
        "Observation.value[x]",
        "",
        &of("Quantity"),
        &of("Period"),
        "type[0].profile[0]",
    );
}

#[test]
fn elements_keep_the_order_and_the_keys_of_the_base() {
    let (name, gender) = (
        ("Patient.name.family", "'min':1"),
        ("Patient.gender", "'min':1"),
    );
    check(&[], &profile("p", &[name, gender]), &[]);
    check(
        &[],
        &profile("p", &[gender, name]),
        &["error structure-definition @[1].path"],
    );
    let rule = |key: &str, name: &str| {
        format!(
            "'constraint':[{{'key':'{key}','severity':'error','human':'{name}','expression':'{name}.exists()'}}]"
        )
    };
    narrows(
        "Patient.name",
        &rule("p-1", "text"),
        &rule("p-2", "family"),
        &rule("p-1", "family"),
        "constraint[0]",
    );
    narrows(
        "Patient.birthDate",
        "",
        "'min':1",
        &bound("required", "a"),
        "binding",
    );
}

#[test]
fn a_changed_modifier_gets_a_warning() {
    let own = profile("p", &[("Patient.active", "'isModifier':false")]);
    check(&[], &own, &["warning structure-definition @[0].isModifier"]);
}

fn value_set(name: &str, codes: &[&str]) -> String {
    let concepts: Vec<String> = codes
        .iter()
        .map(|code| format!("{{'code':'{code}'}}"))
        .collect();
    super::json(&format!(
        "{{'resourceType':'ValueSet','url':'urn:{name}','compose':{{'include':[{{'system':'urn:example:s','concept':[{}]}}]}}}}",
        concepts.join(",")
    ))
}

fn bound(strength: &str, set: &str) -> String {
    format!("'binding':{{'strength':'{strength}','valueSet':'urn:{set}'}}")
}

#[test]
fn a_required_binding_stays_required_and_within_its_codes() {
    let id = "Patient.maritalStatus";
    let others = [
        value_set("a", &["a"]),
        value_set("ab", &["a", "b"]),
        value_set("ac", &["a", "c"]),
        profile("base", &[(id, &bound("required", "ab"))]),
    ];
    let own = |strength, set| child_of("urn:base", "p", &[(id, &bound(strength, set))]);
    check(&others, &own("required", "a"), &[]);
    check(
        &others,
        &own("required", "ac"),
        &["error structure-definition @[0].binding"],
    );
    check(
        &others,
        &own("extensible", "a"),
        &["error structure-definition @[0].binding"],
    );
    check(
        &others,
        &own("required", "unknown"),
        &["warning not-checked @[0]"],
    );
}

#[test]
fn elements_and_expressions_exist_in_the_type() {
    let report = check(
        &[],
        &profile("p", &[("Patient.birthdate", "'min':1")]),
        &["error structure-definition @[0].path"],
    );
    assert!(report.contains("did you mean `birthDate`?"), "{report}");
    let tested = |text: &str| {
        profile(
            "p",
            &[(
                "Patient.name",
                &format!(
                    "'constraint':[{{'key':'p-1','severity':'error','human':'h','expression':'{text}'}}]"
                ),
            )],
        )
    };
    check(&[], &tested("family.exists()"), &[]);
    for wrong in ["family.exists(", "surname.exists()"] {
        check(
            &[],
            &tested(wrong),
            &["error expression @[0].constraint[0].expression"],
        );
    }
    check(
        &[],
        &child_of("urn:absent", "p", &[("Patient.name", "'min':1")]),
        &["warning not-checked StructureDefinition"],
    );
}

#[test]
fn an_extension_has_its_own_url_and_contexts_that_exist() {
    let extension = |context: &str, url: &str| {
        let header = format!("'context':[{{'type':'element','expression':'{context}'}}],");
        definition(
            "e",
            &header,
            "differential",
            &[("Extension.url", &format!("'fixedUri':'{url}'"))],
        )
    };
    check(&[], &extension("Patient.contact.name.given", "urn:e"), &[]);
    check(
        &[],
        &extension("Patient.given", "urn:e"),
        &["error structure-definition StructureDefinition.context[0].expression"],
    );
    check(
        &[],
        &extension("Patient", "urn:other"),
        &["error structure-definition @[0].fixed"],
    );
}

#[test]
fn a_new_type_has_a_url_of_its_own() {
    let model = |ty: &str, expected: &[&str]| {
        let text = format!(
            "{{'resourceType':'StructureDefinition','url':'urn:b','name':'Own','status':'active','kind':'logical','abstract':false,'type':'{ty}','baseDefinition':'urn:a','derivation':'specialization','differential':{{'element':[{{'id':'B','path':'B'}}]}}}}"
        );
        super::expect(&fhir_resources::Validator::new(), &text, expected);
    };
    model("urn:b", &[]);
    model(
        "B",
        &["error structure-definition StructureDefinition.type"],
    );
    model(
        "urn:a",
        &["error structure-definition StructureDefinition.type"],
    );
}

/// Whether a profile with the rows `own` complies with one that has `other`. `None` if that was not checked.
#[track_caller]
fn complies(other: Rows<'_>, own: Rows<'_>, expected: Option<bool>) {
    let claim = "'extension':[{'url':'http://hl7.org/fhir/StructureDefinition/structuredefinition-compliesWithProfile','valueCanonical':'urn:other'}],";
    let others = [
        profile("other", other),
        value_set("a", &["a"]),
        value_set("ab", &["a", "b"]),
    ];
    let expected: &[&str] = match expected {
        Some(true) => &[],
        Some(false) => &["error complies-with StructureDefinition.extension[0].value"],
        None => &["warning not-checked StructureDefinition.extension[0].value"],
    };
    check(
        &others,
        &definition("p", claim, "differential", own),
        expected,
    );
}

#[test]
fn a_profile_that_complies_has_each_rule_of_the_other() {
    let rule = |text: &str| {
        format!(
            "'constraint':[{{'key':'p-1','severity':'error','human':'h','expression':'{text}.exists()'}}]"
        )
    };
    let cases = [
        ("Patient.name", "'min':1", "'min':2", "'min':0"),
        ("Patient.name", "'max':'2'", "'max':'1'", "'max':'3'"),
        (
            "Patient.deceased[x]",
            "'type':[{'code':'boolean'}]",
            "'type':[{'code':'boolean'}]",
            "'min':1",
        ),
        (
            "Patient.gender",
            "'fixedCode':'male'",
            "'patternCode':'male'",
            "'fixedCode':'other'",
        ),
        (
            "Patient.name",
            "'patternHumanName':{'use':'usual'}",
            "'patternHumanName':{'use':'usual','text':'a'}",
            "'patternHumanName':{'text':'a'}",
        ),
        (
            "Patient.name.text",
            "'maxLength':5",
            "'maxLength':4",
            "'maxLength':6",
        ),
        (
            "Patient.birthDate",
            "'minValueDate':'2000'",
            "'minValueDate':'2001'",
            "'minValueDate':'1999'",
        ),
        (
            "Patient.maritalStatus",
            &bound("required", "ab"),
            &bound("required", "a"),
            &bound("extensible", "a"),
        ),
        (
            "Patient.maritalStatus",
            &bound("required", "a"),
            &bound("required", "a"),
            &bound("required", "ab"),
        ),
        ("Patient.name", &rule("family"), &rule("family"), "'min':1"),
    ];
    for (id, other, good, bad) in cases {
        complies(&[(id, other)], &[(id, good)], Some(true));
        complies(&[(id, other)], &[(id, bad)], Some(false));
    }
    complies(
        &[("Patient.name", &rule("family"))],
        &[("Patient.name", &rule("given"))],
        None,
    );
    complies(
        &[("Patient.name.use", "'min':1,'fixedCode':'usual'")],
        &[("Patient.name", "'patternHumanName':{'use':'usual'}")],
        Some(true),
    );
}

#[test]
fn slices_comply_by_what_they_fix_and_not_by_their_names() {
    let sliced = |rules: &str| {
        format!(
            "'slicing':{{'discriminator':[{{'type':'value','path':'system'}}],'rules':'{rules}'}}"
        )
    };
    let (open, closed) = (sliced("open"), sliced("closed"));
    let slice = |min: u8, system: &str| {
        format!("'min':{min},'patternIdentifier':{{'system':'urn:example:{system}'}}")
    };
    let (needed, optional, more) = (slice(1, "a"), slice(0, "a"), slice(0, "b"));
    let list = "Patient.identifier";
    let other = [(list, &*closed), ("Patient.identifier:a", &*needed)];
    complies(
        &other,
        &[(list, &closed), ("Patient.identifier:own", &needed)],
        Some(true),
    );
    complies(
        &other,
        &[(list, &closed), ("Patient.identifier:a", &optional)],
        Some(false),
    );
    complies(
        &other,
        &[(list, &open), ("Patient.identifier:a", &needed)],
        Some(false),
    );
    complies(
        &other,
        &[
            (list, &closed),
            ("Patient.identifier:a", &needed),
            ("Patient.identifier:b", &more),
        ],
        Some(false),
    );
}
