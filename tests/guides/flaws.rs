//! What published guides get wrong, or do in unusual ways.

use super::*;

/// Loads the definitions as a package would give them, and holds every resource to `urn:p`.
fn from_package(definitions: &[String]) -> Validator<R5> {
    let all = [definitions, &[profile("other", &[("Basic", "")])]].concat();
    let entries: Vec<_> = all
        .iter()
        .map(|it| format!(r#"{{"resource":{it}}}"#))
        .collect();
    with(&[format!(
        r#"{{"resourceType":"Bundle","entry":[{}]}}"#,
        entries.join(",")
    )])
}

fn invariant(expression: &str) -> String {
    format!(
        "'constraint':[{{'key':'a-1','severity':'error','human':'h','expression':'{expression}'}}]"
    )
}

#[test]
fn a_flaw_costs_only_the_data_that_touches_it() {
    let validator = from_package(&[profile(
        "p",
        &[
            ("Patient.name.famly", "'max':'0'"),
            ("Patient.gender", "'min':1"),
            ("Patient.birthDate", "'type':[{'code':'Quantity'}]"),
            (
                "Patient.contact.name",
                "'min':1,'type':[{'code':'Quantity'}]",
            ),
        ],
    )]);
    expect(&validator, &patient("'gender':'male'"), &[]);
    let issues = expect(
        &validator,
        &patient("'name':[{'text':'a'}],'birthDate':'1970','contact':[{'address':{'text':'a'}}]"),
        &[
            "error profile Patient.name[0]",
            "error required Patient.gender",
            "error profile Patient.birthDate",
            "error required Patient.contact[0].name",
            "error profile Patient.contact[0]",
        ],
    );
    assert!(issues[0].message().contains("did you mean `family`"));
    assert_eq!(validator.broken_profiles().len(), 1);
}

#[test]
fn a_type_of_another_release_is_one_that_no_value_has() {
    let types = "'type':[{'code':'string'},{'code':'integer64'}]";
    let definition = profile("p", &[("Patient.extension.value[x]", types)]);
    let builder = Validator::<R4>::builder().load_json(definition).unwrap();
    let validator = builder.profile("urn:p").unwrap().build();
    for (value, is_valid) in [("'valueString':'a'", true), ("'valueInteger':1", false)] {
        let text = patient(&format!("'extension':[{{'url':'urn:x:y',{value}}}]"));
        assert_eq!(validator.validate_json(&json(&text)).is_valid(), is_valid);
    }
}

#[test]
fn on_the_element_that_holds_a_resource_the_variable_is_the_outer_one() {
    let outer = invariant("%resource.type = `collection` and %context is Patient");
    let inner = invariant("%resource is Patient");
    let validator = with(&[
        profile("patient", &[("Patient", &inner)]),
        profile(
            "p",
            &[
                (
                    "Bundle.entry.resource",
                    &format!("'type':[{{'code':'Patient','profile':['urn:patient']}}],{outer}"),
                ),
                ("Bundle.entry.resource.active", &inner),
            ],
        ),
    ]);
    let text = bundle(&[patient("'active':true")]);
    expect(&validator, &text, &[]);
    expect(
        &validator,
        &text.replace("collection", "searchset").replace(
            "'type'",
            "'link':[{'relation':'self','url':'urn:x:y'}],'type'",
        ),
        &["error a-1 Bundle.entry[0].resource"],
    );
}

#[test]
fn a_choice_with_its_type_is_understood_where_the_type_is_not_known() {
    let validator = rules(&[(
        "Bundle",
        &invariant("entry.resource.valueQuantity.value = 1"),
    )]);
    expect(
        &validator,
        &bundle(&[observation("'valueQuantity':{'value':1}")]),
        &[],
    );
    expect(
        &validator,
        &bundle(&[observation("'valueInteger':1")]),
        &["error a-1 Bundle"],
    );
}

#[test]
fn a_sliced_profile_that_leads_back_to_itself_is_not_exponential() {
    let validator = with(&[profile(
        "p",
        &[
            (
                "Parameters.parameter.part",
                "'slicing':{'discriminator':[{'type':'value','path':'name'}],'rules':'open'},'contentReference':'urn:p#Parameters.parameter'",
            ),
            (
                "Parameters.parameter.part:a",
                "'contentReference':'urn:p#Parameters.parameter'",
            ),
            ("Parameters.parameter.part:a.name", "'fixedString':'a'"),
            (
                "Parameters.parameter.value[x]",
                "'type':[{'code':'string'}]",
            ),
        ],
    )]);
    let nested = |innermost: &str| {
        let wrap = |inner, _| format!("{{'name':'a','part':[{inner}]}}");
        let parameter = (0..30).fold(format!("{{'name':'a',{innermost}}}"), wrap);
        json(&format!(
            "{{'resourceType':'Parameters','parameter':[{parameter}]}}"
        ))
    };
    assert!(
        validator
            .validate_json(&nested("'valueString':'a'"))
            .is_empty()
    );
    let report = validator.validate_json(&nested("'valueInteger':1"));
    assert!(
        !report.is_valid() && report.errors().all(|it| it.rule() == "type"),
        "{report}"
    );
}

#[test]
fn a_profile_that_is_named_many_times_is_checked_once() {
    let claims = vec!["'urn:p'"; 3_000].join(",");
    let names = vec!["{'text':'a'}"; 3_000].join(",");
    let mut limits = fhir_resources::Limits::default();
    limits.validation_work = 1_000_000;
    let definition = profile("p", &[("Patient.name.text", "'maxLength':1")]);
    let validator = loaded(&[definition]).unwrap().limits(limits).build();
    expect(
        &validator,
        &patient(&format!("'meta':{{'profile':[{claims}]}},'name':[{names}]")),
        &[],
    );
}
