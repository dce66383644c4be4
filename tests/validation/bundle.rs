//! The rules across a Bundle's entries. Each case is judged in memory and as a stream.

use std::io::Cursor;

use fhir_resources::{R4, R5, Release, Validator};

use crate::{json, observation, patient, summary};

const FIRST: &str = "urn:uuid:00000000-0000-4000-8000-000000000001";
const SECOND: &str = "urn:uuid:00000000-0000-4000-8000-000000000002";
const DOCUMENT: &str = "'type':'document','identifier':{'system':'a:b','value':'c'},'timestamp':'2020-01-01T00:00:00Z'";
const COLLECTION: &str = "'type':'collection'";

fn entry(url: &str, resource: &str) -> String {
    format!("{{'fullUrl':'{url}','resource':{resource}}}")
}

fn about(reference: &str) -> String {
    observation(&format!("'id':'o','subject':{{'reference':'{reference}'}}"))
}

#[track_caller]
fn check_in<R: Release>(members: &str, entries: &[String], expected: &[&str]) {
    let validator = Validator::<R>::new();
    let text = json(&format!(
        "{{'entry':[{}],'resourceType':'Bundle',{members}}}",
        entries.join(",")
    ));
    let whole = validator.validate_json(&text);
    assert_eq!(summary(&whole), expected, "{whole}");

    let streamed = validator.validate_reader(Cursor::new(text)).unwrap();
    let [whole, streamed] = [whole, streamed].map(|report| {
        let mut lines: Vec<_> = report
            .into_iter()
            .map(|issue| (issue.path().to_string(), issue.details(), issue.severity()))
            .collect();
        lines.sort();
        lines
    });
    assert_eq!(streamed, whole);
}

#[track_caller]
fn check(members: &str, entries: &[String], expected: &[&str]) {
    check_in::<R5>(members, entries, expected);
    check_in::<R4>(members, entries, expected);
}

#[test]
fn a_full_url_is_absolute_and_agrees_with_its_resource() {
    let named = patient("'id':'1'");
    for right in [FIRST, "http://a.org/Patient/1", "http://a.org/people/2"] {
        check(COLLECTION, &[entry(right, &named)], &[]);
    }
    for wrong in [
        "Patient/1",
        "http://a.org/Patient/2",
        "http://a.org/Group/1",
    ] {
        check(
            COLLECTION,
            &[entry(wrong, &named)],
            &["error full-url Bundle.entry[0].fullUrl"],
        );
    }
    check(
        COLLECTION,
        &[entry("http://a.org/Patient/1", &patient("'active':true"))],
        &["error full-url Bundle.entry[0].fullUrl"],
    );
    let anonymous = [format!("{{'resource':{named}}}")];
    check_in::<R4>(COLLECTION, &anonymous, &["error full-url Bundle.entry[0]"]);
    check_in::<R5>(COLLECTION, &anonymous, &["error bdl-15 Bundle"]);
}

#[test]
fn a_reference_to_an_earlier_or_later_entry_has_an_allowed_type() {
    let person = entry(SECOND, "{'resourceType':'Person'}");
    let referrer = entry(FIRST, &about(SECOND));
    check(
        COLLECTION,
        &[referrer.clone(), entry(SECOND, &patient("'id':'1'"))],
        &[],
    );
    check(
        COLLECTION,
        &[referrer.clone(), person.clone()],
        &["error reference-target Bundle.entry[0].resource.subject"],
    );
    check(
        COLLECTION,
        &[person, referrer.clone()],
        &["error reference-target Bundle.entry[1].resource.subject"],
    );
    check(
        COLLECTION,
        &[referrer],
        &["warning bundle-reference Bundle.entry[0].resource.subject"],
    );
}

#[test]
fn an_invariant_resolves_through_entries_by_their_own_bases() {
    let entries = |member: &str| {
        [
            entry(
                "http://a.org/Observation/o",
                &observation("'id':'o','specimen':{'reference':'http://b.org/Group/g'}"),
            ),
            entry(
                "http://b.org/Group/g",
                &format!(
                    "{{'resourceType':'Group','id':'g','type':'specimen','membership':'enumerated','member':[{{'entity':{{'reference':'{member}'}}}}]}}"
                ),
            ),
            entry(
                "http://b.org/Specimen/1",
                "{'resourceType':'Specimen','id':'1'}",
            ),
            entry("http://b.org/Patient/1", &patient("'id':'1'")),
        ]
    };
    check_in::<R5>(COLLECTION, &entries("Specimen/1"), &[]);
    check_in::<R5>(
        COLLECTION,
        &entries("Patient/1"),
        &["error obs-9 Bundle.entry[0].resource.specimen"],
    );
}

#[test]
fn a_document_holds_what_its_composition_refers_to_and_no_more() {
    let composition = entry(
        "http://a.org/Composition/c",
        "{'resourceType':'Composition','id':'c','status':'final','type':{'text':'a'},'date':'2020','title':'a','author':[{'reference':'Patient/1/_history/2'}]}",
    );
    let author = |version: &str| {
        entry(
            "http://a.org/Patient/1",
            &patient(&format!("'id':'1','meta':{{'versionId':'{version}'}}")),
        )
    };
    let unversioned = composition.replace("/_history/2", "");
    check(
        DOCUMENT,
        &[composition.clone(), author("1"), author("2")],
        &[],
    );
    check(
        DOCUMENT,
        &[unversioned, author("1"), author("2")],
        &["error bundle-reference Bundle.entry[0].resource.author[0]"],
    );
    check(
        DOCUMENT,
        &[
            composition.replace("http://a.org/Composition/c", FIRST),
            author("2").replace("http://a.org/Patient/1", "urn:example:author"),
        ],
        &["error bundle-reference Bundle.entry[0].resource.author[0]"],
    );
    let backwards = entry("http://a.org/Observation/o", &about("Patient/1"));
    check(
        DOCUMENT,
        &[composition.clone(), backwards, author("2")],
        &[],
    );
    check(
        DOCUMENT,
        &[
            composition.clone(),
            author("2"),
            entry(FIRST, &about("Patient/9")),
        ],
        &["error bundle-orphan Bundle.entry[2]"],
    );
    // What cannot be read may be the reference that ties the entry in.
    let unreadable = observation("'subject':{'reference':7}");
    check(
        DOCUMENT,
        &[composition.clone(), author("2"), entry(FIRST, &unreadable)],
        &["error json-type Bundle.entry[2].resource.subject.reference"],
    );
    check(
        DOCUMENT,
        &[composition, author("3")],
        &[
            "error bundle-reference Bundle.entry[0].resource.author[0]",
            "error bundle-orphan Bundle.entry[1]",
        ],
    );
}

#[test]
fn the_rules_on_all_entries_see_the_last() {
    let mut entries: Vec<String> = (0..50)
        .map(|id| entry(&format!("a:{id}"), &patient("'active':true")))
        .collect();
    entries.push(entry("a:7", &patient("'active':true")).replacen(
        '{',
        "{'search':{'score':1},",
        1,
    ));
    let report = Validator::<R5>::new().validate_json(&json(&format!(
        "{{'resourceType':'Bundle',{COLLECTION},'entry':[{}]}}",
        entries.join(",")
    )));
    assert!(
        report
            .to_string()
            .contains("entry[50] has the fullUrl of entry[7]"),
        "{report}"
    );
    check(
        COLLECTION,
        &entries,
        &["error bdl-7 Bundle", "error bdl-2 Bundle"],
    );
}

#[test]
fn a_conditional_reference_belongs_in_a_transaction() {
    let create = format!(
        "{{'resource':{},'request':{{'method':'POST','url':'Observation'}}}}",
        about("Patient?identifier=a")
    );
    check("'type':'transaction'", std::slice::from_ref(&create), &[]);
    check(
        "'type':'batch'",
        &[create],
        &["warning reference-form Bundle.entry[0].resource.subject.reference"],
    );
}

#[test]
fn the_ids_of_a_bundles_own_elements_are_distinct_from_each_other_alone() {
    let with_id = |id: &str, url| {
        entry(url, &patient("'name':[{'id':'a','text':'A'}]")).replacen(
            '{',
            &format!("{{'id':'{id}',"),
            1,
        )
    };
    check(
        COLLECTION,
        &[with_id("a", FIRST), with_id("b", SECOND)],
        &[],
    );
    check(
        COLLECTION,
        &[with_id("b", FIRST), with_id("b", SECOND)],
        &["error element-id Bundle.entry[1]"],
    );
    check(
        "'type':'collection','link':[{'id':'b','relation':'self','url':'a:b'}]",
        &[with_id("b", FIRST)],
        &["error element-id Bundle.entry[0]"],
    );
}

#[test]
fn a_searchset_has_one_link_of_each_kind_and_identified_results() {
    let found = |mode: &str, url| {
        entry(url, &patient("'active':true")).replacen(
            '{',
            &format!("{{'search':{{'mode':'{mode}'}},"),
            1,
        )
    };
    check(
        "'type':'searchset','link':[{'relation':'self','url':'a:b'},{'relation':'self','url':'a:c'}]",
        &[found("match", FIRST), found("outcome", SECOND)],
        &[
            "error bundle-search Bundle.entry[0].resource",
            "error bundle-search Bundle.entry[1].resource",
            "error bundle-link Bundle.link[1]",
        ],
    );
}

#[test]
fn an_unreadable_entry_breaks_no_rule_across_entries() {
    let entries = [
        entry(FIRST, &about(SECOND)),
        "{'fullUrl':1,'resource':[]}".to_owned(),
        "7".to_owned(),
    ];
    check(
        COLLECTION,
        &entries,
        &[
            "error json-type Bundle.entry[1].fullUrl",
            "error json-type Bundle.entry[1].resource",
            "error json-type Bundle.entry[2]",
        ],
    );
}
