//! Packages, folders and files, and what is said of broken ones.

use std::fs;
use std::io::Write;

use fhir_resources::{Limits, LoadErrorKind};

use super::*;

fn active() -> String {
    profile("p", &[("Patient.active", "'min':1")])
}

fn claim(canonical: &str) -> String {
    patient(&format!("'meta':{{'profile':['{canonical}']}}"))
}

const MISSING: [&str; 1] = ["error required Patient.active"];
const MANIFEST: &str = r#"{"name":"example","fhirVersions":["5.0.0"],"dependencies":{"hl7.fhir.r5.core":"5.0.0","other":"1.0.0"}}"#;

fn package(files: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = tar::Builder::new(Vec::new());
    for (path, text) in files {
        let mut header = tar::Header::new_gnu();
        header.set_size(text.len() as u64);
        archive
            .append_data(&mut header, path, text.as_bytes())
            .unwrap();
    }
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(&archive.into_inner().unwrap()).unwrap();
    gzip.finish().unwrap()
}

#[track_caller]
fn refusal(result: Result<ValidatorBuilder<R5>, LoadError>) -> (LoadErrorKind, String) {
    let error = result.expect_err("it should be refused");
    (error.kind(), error.to_string())
}

#[test]
fn a_package_gives_its_definitions_and_names_what_it_lacks() {
    let bytes = package(&[
        ("package/package.json", MANIFEST),
        ("package/p.json", &active()),
        ("package/example/a.json", "{"),
        ("package/.index.json", "{"),
    ]);
    let validator = Validator::<R5>::builder()
        .load_package(&bytes[..])
        .unwrap()
        .build();
    expect(&validator, &claim("urn:p"), &MISSING);
    assert_eq!(validator.missing_dependencies(), ["other#1.0.0"]);
}

#[test]
fn a_package_that_is_cut_off_too_large_or_of_another_release_is_refused() {
    let bytes = package(&[
        ("package/package.json", MANIFEST),
        ("package/p.json", &active()),
        ("package/other/big.txt", &" ".repeat(100_000)),
    ]);
    for end in [0, 10, bytes.len() / 2, bytes.len() - 4] {
        assert!(
            Validator::<R5>::builder()
                .load_package(&bytes[..end])
                .is_err(),
            "{end}"
        );
    }
    let mut limits = Limits::default();
    limits.package_bytes = 50_000;
    assert_eq!(
        refusal(
            Validator::<R5>::builder()
                .limits(limits)
                .load_package(&bytes[..])
        )
        .0,
        LoadErrorKind::Limit
    );
    let r4 = package(&[("package/package.json", &MANIFEST.replace("5.0.0", "4.0.1"))]);
    let (kind, message) = refusal(Validator::<R5>::builder().load_package(&r4[..]));
    assert_eq!(kind, LoadErrorKind::Release);
    assert!(message.contains("is for FHIR 4.0.1, not R5"), "{message}");
}

#[test]
fn a_path_may_be_a_folder_a_package_or_a_file_as_windows_saves_it() {
    let folder = tempfile::tempdir().unwrap();
    let inner = folder.path().join("guide/package");
    fs::create_dir_all(&inner).unwrap();
    let utf16: Vec<u8> = format!("\u{feff}{}", active())
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    fs::write(inner.join("P.JSON"), utf16).unwrap();
    fs::write(inner.join("notes.txt"), "not JSON").unwrap();
    fs::write(
        folder.path().join("guide.tgz"),
        package(&[("package/p.json", &active())]),
    )
    .unwrap();
    for path in ["guide", "guide.tgz", "guide/package/P.JSON"] {
        expect(
            &Validator::<R5>::builder()
                .load(folder.path().join(path))
                .unwrap()
                .build(),
            &claim("urn:p"),
            &MISSING,
        );
    }
    expect(
        &Validator::<R5>::builder()
            .profile_file(inner.join("P.JSON"))
            .unwrap()
            .build(),
        &patient(""),
        &MISSING,
    );
    let (kind, message) =
        refusal(Validator::<R5>::builder().load(folder.path().join("absent.json")));
    assert_eq!(kind, LoadErrorKind::Io);
    assert!(message.contains("absent.json"), "{message}");
}

#[test]
fn a_bundle_of_definitions_loads_and_what_is_no_definition_does_not() {
    expect(&with(&[json(&bundle(&[active()]))]), &patient(""), &MISSING);
    for text in [
        json(&patient("")),
        "<Patient/>".to_owned(),
        String::new(),
        active().replace("}]", "},]"),
    ] {
        assert_eq!(refusal(loaded(&[text])).0, LoadErrorKind::Format);
    }
}

#[test]
fn a_version_is_chosen_by_its_canonical_url() {
    let version = |number: &str, element| {
        definition(
            "p",
            &format!("'version':'{number}',"),
            "differential",
            &[(element, "'min':1")],
        )
    };
    let validator = loaded(&[
        version("1.10.0", "Patient.gender"),
        version("1.9.0", "Patient.active"),
    ])
    .unwrap()
    .build();
    expect(
        &validator,
        &claim("urn:p"),
        &["error required Patient.gender"],
    );
    expect(&validator, &claim("urn:p|1.9.0"), &MISSING);
    expect(
        &validator,
        &claim("urn:p|2.0.0"),
        &["warning not-checked Patient.meta.profile[0]"],
    );
}

#[test]
fn a_profile_that_is_not_loaded_is_a_warning_if_claimed_and_an_error_if_chosen() {
    expect(
        &Validator::<R5>::new(),
        &claim("urn:p"),
        &["warning not-checked Patient.meta.profile[0]"],
    );
    assert_eq!(
        refusal(Validator::<R5>::builder().profile("urn:p")).0,
        LoadErrorKind::NotFound
    );
}

#[test]
fn a_broken_profile_is_refused_with_the_element_and_the_cause() {
    let cases = [
        (
            "Patient.birthdate",
            "'min':1",
            "Patient.birthdate: Patient has no element `birthdate` in R5 (did you mean `birthDate`?)",
        ),
        (
            "Patient.name",
            "'min':2,'max':'1'",
            "Patient.name: its least number of values, 2, is more than its greatest, 1",
        ),
        (
            "Patient.name",
            "'max':'many'",
            "Patient.name: `max` must be a whole number or *",
        ),
        (
            "Patient.name",
            "'type':[{'code':'Address'}]",
            "the type Address is not allowed here",
        ),
        (
            "Patient.name",
            "'constraint':{}",
            "`constraint` must be an array",
        ),
        (
            "Patient.deceased[x]",
            "'type':[{'code':'string'}]",
            "it must be one of: boolean | dateTime",
        ),
        (
            "Patient.name",
            "'fixedString':'a'",
            "`fixedString` does not suit an element of type HumanName",
        ),
        (
            "Patient.name",
            "'patternHumanName':{'surname':'a'}",
            "has \"surname\", which HumanName lacks",
        ),
        (
            "Patint.name",
            "",
            "its type, Patint, is not in this build of FHIR R5",
        ),
    ];
    for (id, members, expected) in cases {
        let (kind, message) = refusal(loaded(&[profile("p", &[(id, members)])]));
        assert_eq!(kind, LoadErrorKind::Broken, "{message}");
        assert!(
            message.contains("urn:p") && message.contains(expected),
            "{message}"
        );
    }
}

#[test]
fn circular_bases_are_refused_and_named() {
    let pair = [
        child_of("urn:b", "a", &[("Patient", "")]),
        child_of("urn:a", "b", &[("Patient", "")]),
    ];
    let (kind, message) = refusal(loaded(&pair));
    assert_eq!(kind, LoadErrorKind::Circular);
    assert!(message.contains("urn:b → urn:a → urn:b"), "{message}");

    let bytes = package(&[
        ("package/a.json", &pair[0]),
        ("package/b.json", &pair[1]),
        ("package/p.json", &active()),
    ]);
    let builder = || Validator::<R5>::builder().load_package(&bytes[..]).unwrap();
    assert_eq!(
        refusal(builder().profile("urn:a")).0,
        LoadErrorKind::Circular
    );
    let validator = builder().build();
    expect(&validator, &claim("urn:a"), &["error profile Patient"]);
    expect(&validator, &claim("urn:p"), &MISSING);
    assert_eq!(validator.broken_profiles().len(), 2);
}

#[test]
fn profiles_that_lead_back_to_themselves_come_to_an_end() {
    let imposing = |name, other| {
        let header = format!(
            "'extension':[{{'url':'http://hl7.org/fhir/StructureDefinition/structuredefinition-imposeProfile','valueCanonical':'urn:{other}'}}],"
        );
        definition(
            name,
            &header,
            "differential",
            &[("Patient.active", if name == "p" { "" } else { "'min':1" })],
        )
    };
    expect(
        &with(&[imposing("p", "q"), imposing("q", "p")]),
        &patient(""),
        &MISSING,
    );
    let own_content = rules(&[
        (
            "Patient.contact",
            "'contentReference':'urn:p#Patient.contact'",
        ),
        ("Patient.contact.gender", "'min':1"),
    ]);
    expect(
        &own_content,
        &patient("'contact':[{'name':{'text':'A'}}]"),
        &["error required Patient.contact[0].gender"],
    );
    let rows = [
        (
            "Extension.extension:inner",
            "'type':[{'code':'Extension','profile':['urn:e']}]",
        ),
        (
            "Extension.extension:inner.value[x]",
            "'type':[{'code':'code'}]",
        ),
    ];
    let validator = loaded(&[profile("e", &rows)]).unwrap().build();
    let nested = |depth| {
        (0..depth).fold("{'url':'urn:e','valueCode':'a'}".to_owned(), |inner, _| {
            format!("{{'url':'urn:e','extension':[{inner}]}}")
        })
    };
    expect(
        &validator,
        &patient(&format!("'extension':[{}]", nested(40))),
        &[],
    );
}

#[test]
fn no_damage_to_a_profile_makes_loading_or_checking_panic() {
    let text = profile(
        "p",
        &[
            (
                "Patient.identifier",
                "'slicing':{'discriminator':[{'type':'value','path':'system'}],'rules':'closed'},'min':1",
            ),
            (
                "Patient.identifier:a/b",
                "'patternIdentifier':{'system':'urn:example:é'},'max':'2'",
            ),
            (
                "Patient.deceasedDateTime",
                "'minValueDate':'2000','constraint':[{'key':'k','expression':'hasValue()'}]",
            ),
        ],
    );
    let resource = json(&patient(
        "'identifier':[{'system':'urn:example:é'}],'deceasedDateTime':'2001'",
    ));
    let mut usable = 0;
    for (at, character) in text.char_indices() {
        for replacement in ["", ".", ":", "/", "é", "9"] {
            let damaged = format!(
                "{}{replacement}{}",
                &text[..at],
                &text[at + character.len_utf8()..]
            );
            if let Ok(builder) = loaded(&[damaged]).and_then(|builder| builder.profile("urn:p")) {
                usable += usize::from(builder.build().validate_json(&resource).is_valid());
            }
        }
    }
    assert!(usable > 100, "{usable}");
}

#[test]
fn a_profile_that_is_too_deep_or_unfolds_too_far_is_refused() {
    let deep = format!("Patient{}", ".extension".repeat(40));
    let (_, message) = refusal(loaded(&[profile("p", &[(&deep, "'min':1")])]));
    assert!(message.contains("nested more than 32 deep"), "{message}");
    let nested = format!("'fixedString':{}{}", "[".repeat(200), "]".repeat(200));
    assert_eq!(
        refusal(loaded(&[profile("p", &[("Patient.name", &nested)])])).0,
        LoadErrorKind::Limit
    );
    // Each slice starts as a copy of all that lies below its element.
    let ids: Vec<String> = (1..8)
        .rev()
        .flat_map(|depth| {
            (0..8).map(move |n| format!("Patient{}:s{n}", ".extension".repeat(depth)))
        })
        .collect();
    let rows: Vec<(&str, &str)> = ids.iter().map(|id| (id.as_str(), "")).collect();
    let (kind, message) = refusal(loaded(&[profile("p", &rows)]));
    assert_eq!(kind, LoadErrorKind::Limit, "{message}");
}

#[test]
fn every_profile_of_the_specification_can_be_used_if_its_type_is_built() {
    fn usable<R: fhir_resources::Release>() -> usize {
        let urls = R::table()
            .specification
            .profiles
            .lines()
            .filter_map(|line| line.split('\t').next());
        let results = urls.map(|url| Validator::<R>::builder().profile(url).map(drop));
        results
            .filter(|result| match result {
                Err(error) if error.to_string().contains("is not in this build") => false,
                // R4 both prohibits and requires this extension's parts.
                Err(error) if error.to_string().contains("codesystem-history") => false,
                _ => result.clone().map(|()| true).unwrap(),
            })
            .count()
    }
    assert!(usable::<R4>() > 400);
    assert!(usable::<fhir_resources::R4B>() > 400);
    assert!(usable::<fhir_resources::R6Ballot3>() > 15);
    assert!(usable::<R5>() > 20);
}
