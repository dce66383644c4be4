//! How `fhir view` keeps servers apart. The keys themselves are tested with the library.

use super::view::view;

fn subjects(references: &[&str]) -> String {
    let line = |reference: &&str| {
        format!(
            "{{\"resourceType\":\"Observation\",\"subject\":{{\"reference\":\"{reference}\"}}}}\n"
        )
    };
    references.iter().map(line).collect()
}

const KEY: [&str; 3] = ["Observation", "-c", "key=subject.getReferenceKey(Patient)"];
const ON_A: &str = "https://a.test/fhir/Patient/1";
const ON_B: &str = "https://b.test/Patient/1";

#[test]
fn the_only_server_is_taken_for_the_datas_own_with_a_warning() {
    let run = view(
        &[&KEY[..], &["--quiet"]].concat(),
        subjects(&["Patient/1", ON_A, ON_A]),
    );
    assert_eq!(run.out, "key\r\nPatient/1\r\nPatient/1\r\nPatient/1\r\n");
    run.says(0, &["--base"]);
    assert_eq!(
        run.err
            .matches("warning: references to https://a.test/fhir/")
            .count(),
        1
    );
}

#[test]
fn two_servers_are_never_taken_for_one() {
    let run = view(&KEY, subjects(&[ON_A, ON_B]));
    run.says(
        2,
        &["two servers, https://a.test/fhir/ and https://b.test/"],
    );
    assert_eq!(run.out.matches("Patient/1").count(), 1);
    let run = view(
        &[&KEY[..], &["--base", "https://b.test"]].concat(),
        subjects(&[ON_A, ON_B]),
    );
    assert_eq!(
        (run.out, run.err),
        (format!("key\r\n{ON_A}\r\nPatient/1\r\n"), String::new())
    );
    view(&[&KEY[..], &["--base", "b.test"]].concat(), "").says(2, &["--base takes"]);
}

#[test]
fn references_that_have_no_key_are_counted() {
    let run = view(
        &KEY,
        subjects(&[
            "Patient?identifier=1",
            "Patient?identifier=2",
            "Group?code=1",
            "#p",
            "patient 1",
        ]),
    );
    run.says(
        0,
        &[
            "2 references gave no key: a conditional",
            "1 reference gave no key: a contained",
            "1 reference gave no key: the target",
        ],
    );
}

#[test]
fn a_streamed_bundle_has_the_keys_of_one_in_memory() {
    let bundle = format!(
        r#"{{"resourceType":"Bundle","entry":[
        {{"resource":{{"resourceType":"Observation","subject":{{"reference":"urn:uuid:1"}}}}}},
        {{"resource":{{"resourceType":"Observation","subject":{{"reference":"urn:uuid:2"}}}}}},
        {{"resource":{{"resourceType":"Observation","subject":{{"reference":"{ON_A}"}}}}}},
        {{"fullUrl":"https://b.test/Observation/o","resource":{{"resourceType":"Observation","subject":{{"reference":"Patient/1"}}}}}},
        {{"fullUrl":"urn:uuid:1","resource":{{"resourceType":"Patient","id":"p"}},"request":{{"method":"PUT","url":"Patient/p"}}}},
        {{"fullUrl":"urn:uuid:2","resource":{{"resourceType":"Group"}}}},
        {{"fullUrl":"{ON_A}","resource":{{"resourceType":"Patient","id":"1"}}}}]}}"#
    );
    let expected = format!("key\r\nPatient/p\r\n\"\"\r\n{ON_A}\r\n{ON_B}\r\n");
    // A view that follows references has the Bundle read whole.
    for more in [
        &[][..],
        &["--limit", "resource_bytes=200"],
        &["--where", "subject.resolve().count() < 2"],
    ] {
        let run = view(&[&KEY[..], more].concat(), &bundle);
        run.says(0, &["some keys start with https://a.test/fhir/"]);
        assert_eq!(run.out, expected);
    }
}

#[test]
fn references_that_do_not_resolve_are_counted() {
    let input = subjects(&["Patient/1", "Patient/2"]);
    view(&["Observation", "-c", "subject.resolve().id"], &input)
        .says(0, &["2 references did not resolve"]);
    let of_patients = "to=subject.where(resolve() is Patient).reference";
    let run = view(&["Observation", "-c", of_patients], &input);
    assert_eq!(
        (run.out.as_str(), run.err.as_str()),
        ("to\r\nPatient/1\r\nPatient/2\r\n", "")
    );
}
