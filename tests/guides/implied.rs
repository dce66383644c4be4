//! Profiles that apply without a claim, and the rules that a profile states in extensions.

use fhir_resources::{R5, Severity, Validator};

use super::{definition, expect, json, loaded, observation, patient, profile, rules};

const CORE: &str = "http://hl7.org/fhir/StructureDefinition";

#[test]
fn the_code_of_a_vital_sign_implies_its_profile() {
    let coded = |system: &str, code: &str, members: &str| {
        observation(members).replace(
            "{'text':'a'}",
            &format!("{{'coding':[{{'system':'http://{system}','code':'{code}'}}]}}"),
        )
    };
    let whole = |unit: &str| {
        format!(
            "'category':[{{'coding':[{{'system':'http://terminology.hl7.org/CodeSystem/observation-category','code':'vital-signs'}}]}}],'subject':{{'reference':'Patient/a'}},'effectiveDateTime':'2020-01-01','valueQuantity':{{'value':37,'unit':'u','system':'http://unitsofmeasure.org','code':'{unit}'}}"
        )
    };
    let (plain, refused) = (Validator::new(), ["error vital-signs Observation"]);
    expect(&plain, &coded("loinc.org", "8310-5", &whole("Cel")), &[]);
    expect(
        &plain,
        &coded("loinc.org", "8310-5", &whole("kg")),
        &refused,
    );
    let bare = coded("loinc.org", "8310-5", "");
    let issues = expect(&plain, &bare, &refused);
    assert!(
        issues[0]
            .to_string()
            .contains("bodytemp (Observation.category"),
        "{}",
        issues[0]
    );
    expect(
        &Validator::builder().silence("vital-signs").build(),
        &bare,
        &[],
    );
    let claiming = coded(
        "loinc.org",
        "8310-5",
        &format!("'meta':{{'profile':['{CORE}/bodytemp']}},{}", whole("kg")),
    );
    expect(
        &plain,
        &claiming,
        &["error binding Observation.value.code :valueQuantity"],
    );
    expect(&plain, &coded("example.org", "8310-5", ""), &[]);
    expect(&plain, &coded("snomed.info/sct", "386725007", ""), &[]);
    expect(
        &plain,
        &coded("snomed.info/sct", "386725007", &whole("Cel")),
        &refused,
    );
}

#[test]
fn a_global_profile_of_a_guide_applies_to_each_resource_of_its_type() {
    let guide = json(
        "{'resourceType':'ImplementationGuide','url':'urn:g','global':[{'type':'Patient','profile':'urn:p'}]}",
    );
    let named = profile("p", &[("Patient.name", "'min':1")]);
    let validator = loaded(&[guide.clone(), named]).unwrap().build();
    expect(&validator, &patient("'name':[{'text':'a'}]"), &[]);
    expect(&validator, &observation(""), &[]);
    expect(
        &validator,
        &super::bundle(&[patient("")]),
        &["error required Bundle.entry[0].resource.name"],
    );
    expect(
        &loaded(&[guide]).unwrap().build(),
        &patient(""),
        &["warning not-checked Patient"],
    );
}

#[test]
fn an_unknown_extension_is_an_error_on_request() {
    let known = definition(
        "e",
        "'context':[{'type':'element','expression':'Patient'}],",
        "differential",
        &[("Extension", "")],
    );
    let with = |url: &str| {
        patient(&format!(
            "'extension':[{{'url':'{url}','extension':[{{'url':'part','valueString':'a'}}]}}]"
        ))
    };
    let strict = loaded(&[known])
        .unwrap()
        .severity("unknown-extension", Severity::Error)
        .build();
    expect(&strict, &with("urn:e"), &[]);
    expect(
        &strict,
        &with("urn:other"),
        &["error unknown-extension Patient.extension[0]"],
    );
    expect(&Validator::new(), &with("urn:other"), &[]);
}

#[test]
fn an_extension_and_its_contexts_may_be_for_some_releases() {
    let until = |last: &str| {
        format!(
            "'extension':[{{'url':'{CORE}/version-specific-use','extension':[{{'url':'endFhirVersion','valueCode':'{last}'}}]}}],"
        )
    };
    let used = patient("'extension':[{'url':'urn:e','valueString':'a'}]");
    for (last, expected) in [
        ("5.0", &[][..]),
        ("4.3", &["error extension-context Patient.extension[0]"]),
    ] {
        for (whole, context) in [(until(last), String::new()), (String::new(), until(last))] {
            let header =
                format!("{whole}'context':[{{{context}'type':'element','expression':'Patient'}}],");
            let validator = loaded(&[definition(
                "e",
                &header,
                "differential",
                &[("Extension", "")],
            )])
            .unwrap()
            .build();
            expect(&validator, &used, expected);
        }
    }
}

#[test]
fn a_cross_version_extension_names_an_element_of_another_release() {
    let check = |name: &str, expected: &[&str]| {
        let (version, path) = name.split_once(' ').unwrap();
        let text = patient(&format!(
            "'extension':[{{'url':'http://hl7.org/fhir/{version}/StructureDefinition/extension-{path}','valueString':'a'}}]"
        ));
        expect(&Validator::<R5>::new(), &text, expected);
    };
    for good in [
        "3.0 Patient.careProvider",
        "4.0 Patient.contact.name",
        "4.0 Encounter.hospitalization",
    ] {
        check(good, &[]);
    }
    for bad in [
        "2.7 Patient.name",
        "5.0 Patient.name",
        "4.0 Patient.colour",
        "3.0 Patient.animal",
    ] {
        check(bad, &["error cross-version Patient.extension[0]"]);
    }
}

#[test]
fn an_element_of_r5_may_be_stated_as_an_extension() {
    let stated = "'extension':[{'url':'http://hl7.org/fhir/5.0/StructureDefinition/extension-ElementDefinition.mustHaveValue','valueBoolean':true}]";
    let validator = rules(&[("Patient.active", stated)]);
    expect(&validator, &patient("'active':true"), &[]);
    expect(
        &validator,
        &patient("'_active':{'extension':[{'url':'urn:e','valueString':'a'}]}"),
        &["error required Patient.active"],
    );
}

#[test]
fn a_profile_may_contain_the_profile_of_a_target() {
    let inner = profile("inner", &[("Organization.active", "'min':1")]).replacen(
        '{',
        r#"{"id":"inner","#,
        1,
    );
    let target = "'type':[{'code':'Reference','targetProfile':['#inner']}]";
    let validator = super::with(&[definition(
        "p",
        &format!("'contained':[{inner}],"),
        "differential",
        &[("Patient.managingOrganization", target)],
    )]);
    let managed = |members: &str| {
        patient(&format!(
            "'contained':[{{'resourceType':'Organization','id':'o','name':'a'{members}}}],'managingOrganization':{{'reference':'#o'}}"
        ))
    };
    expect(&validator, &managed(",'active':true"), &[]);
    expect(
        &validator,
        &managed(""),
        &["error reference-target Patient.managingOrganization"],
    );
}

fn told(content: &str) -> String {
    patient(&format!(
        "'language':'en','text':{{'status':'generated','div':'<div xmlns=`http://www.w3.org/1999/xhtml`>{content}</div>'}}"
    ))
}

#[test]
fn a_profile_controls_the_languages_and_sources_of_a_narrative() {
    let (english, german) = ("<div lang=`en-GB`>a</div>", "<div lang=`de`>a</div>");
    let cases = [
        ("language", "_no", "a", english),
        ("language", "_yes", german, "a"),
        ("language", "_resource", english, german),
        ("language", "de", german, english),
        (
            "source",
            "error",
            "<p class=`x generated`><b>a</b></p> ",
            "<p class=`generated`>a</p>b",
        ),
    ];
    for (name, code, good, bad) in cases {
        let control = format!(
            "'extension':[{{'url':'{CORE}/narrative-{name}-control','valueCode':'{code}'}}]"
        );
        let validator = rules(&[("Patient.text", &control)]);
        expect(&validator, &told(good), &[]);
        expect(
            &validator,
            &told(bad),
            &["error narrative-control Patient.text.div"],
        );
    }
}

#[test]
fn a_link_in_a_narrative_is_a_url_and_leads_somewhere() {
    let check = |url: &str, expected: &[&str]| {
        expect(
            &Validator::new(),
            &told(&format!("<a href=`{url}`>a</a><a name=`below`>b</a>")),
            expected,
        );
    };
    for good in [
        "#",
        "#a",
        "#below",
        "page.html",
        "https://example.org/a?b=c|1",
    ] {
        check(good, &[]);
    }
    check("urn:uuid:1", &["error narrative-link Patient.text.div"]);
    check("#above", &["error narrative-link Patient.text.div"]);
    check(
        "https://example.org/{id}",
        &["error narrative-link Patient.text.div"],
    );
    check(
        "urn:example:a",
        &["warning narrative-link Patient.text.div"],
    );
}
