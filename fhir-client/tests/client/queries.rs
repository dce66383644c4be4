//! The text of searches, and the ones that are refused before anything is sent.

use fhir_client::r5::params::{location, observation, patient, resource};
use fhir_client::r5::{prelude::*, *};
use fhir_client::search::{Filter, Name, Prefix, Query, Search, Token, alternatives, parts};
use fhir_client::{Client, Error, ErrorKind};

use crate::scripted::{Scripted, reply};

fn text<T: FhirResource<Base = T>>(filter: Filter<T>) -> String {
    let query = Search::<T>::new().filter(filter).query();
    query.map_or_else(
        |error| error.to_string(),
        |query| {
            query
                .iter()
                .map(|(name, value)| format!("{name}={value}"))
                .collect()
        },
    )
}

#[test]
fn each_method_writes_the_syntax_of_the_specification() {
    let two = fhir!(CodeableConcept {
        coding: [Coding::new("s", "a"), Coding::new("s", "b")]
    });
    let reading = fhir!(Quantity {
        value: "5.40",
        unit: "mg"
    });
    for (filter, wanted) in [
        (observation::CODE.is("a|b"), r"code=a\|b"),
        (observation::CODE.is(&two), "code=s|a,s|b"),
        (observation::CODE.is(fhir!(Coding { code: "a" })), "code=|a"),
        (observation::CODE.in_system("s"), "code=s|"),
        (observation::CODE.text("blood"), "code:text=blood"),
        (observation::CODE.below(("s", "a")), "code:below=s|a"),
        (
            observation::CODE.not_in_value_set("http://v"),
            "code:not-in=http://v",
        ),
        (
            observation::CODE.modifier("code-text", "71"),
            "code:code-text=71",
        ),
        (
            observation::IDENTIFIER.of_type("s", "MR", "1|2"),
            r"identifier:of-type=s|MR|1\|2",
        ),
        (
            observation::STATUS.any_of([ObservationStatus::Final, ObservationStatus::Amended]),
            "status=final,amended",
        ),
        (
            observation::DATE.starts_after(DateTime::from("2026-03-14T09:30:00+01:00")),
            "date=sa2026-03-14T09:30:00+01:00",
        ),
        (
            observation::DATE.any_of([(Prefix::Lt, "2020"), (Prefix::Gt, "2021")]),
            "date=lt2020,gt2021",
        ),
        (
            observation::VALUE_QUANTITY.approximately(&reading),
            "value-quantity=ap5.40||mg",
        ),
        (
            observation::VALUE_QUANTITY.at_most(5.0),
            "value-quantity=le5.0",
        ),
        (
            observation::CODE_VALUE_QUANTITY.is((&two, (Prefix::Gt, 5))),
            "code-value-quantity=s|a$gt5,s|b$gt5",
        ),
        (
            observation::SUBJECT.identifier(Identifier::new("s", "1")),
            "subject:identifier=s|1",
        ),
        (
            observation::SUBJECT.is(Reference::new("https://a.org/Patient/1")),
            "subject=https://a.org/Patient/1",
        ),
        (observation::SUBJECT.is_present(), "subject:missing=false"),
        (
            resource::PROFILE
                .of::<Observation>()
                .is(Canonical::from("http://a|1")),
            "_profile=http://a|1",
        ),
        (
            observation::SUBJECT.chain(Filter::<Patient>::has(
                observation::PATIENT,
                resource::ID.is("1"),
            )),
            "subject:Patient._has:Observation:patient:_id=1",
        ),
    ] {
        assert_eq!(text(filter), wanted);
    }
    assert_eq!(
        text(location::NEAR.is(["42.2", "-83.6", "11", "km"])),
        "near=42.2|-83.6|11|km"
    );
    let search = Search::<Observation>::new()
        .sort_descending(observation::DATE)
        .include(observation::SUBJECT)
        .include_iterate(patient::LINK)
        .sort(resource::ID)
        .elements(&["code", "value"]);
    let url = "Observation?_sort=-date,_id&_include=Observation:subject&_include:iterate=Patient:link&_elements=code,value";
    assert_eq!(search.url().unwrap(), url);
}

#[test]
fn any_text_comes_back_as_one_value_of_one_parameter() {
    let marks = [
        r"\", ",", "|", "$", "&", "=", "?", "#", "+", "%2C", " ", "\n", "é", ":", ".",
    ];
    for [a, b] in marks.iter().flat_map(|a| marks.map(|b| [*a, b])) {
        let typed = format!("{a}x{b}");
        let search = Search::<Patient>::new()
            .filter(patient::IDENTIFIER.is((&typed, &typed)))
            .filter(patient::NAME.matches(&typed));
        let read: Query = search
            .url()
            .unwrap()
            .split_once('?')
            .unwrap()
            .1
            .parse()
            .unwrap();
        let [("identifier", token), (name, text)] = read.iter().collect::<Vec<_>>()[..] else {
            panic!("{read}");
        };
        assert!(matches!(
            Name::parse(name),
            Ok(Name::Parameter {
                code: "name",
                modifier: None
            })
        ));
        assert_eq!(
            (alternatives(token).len(), alternatives(text).len()),
            (1, 1)
        );
        assert_eq!(
            (token.parse(), parts(text)),
            (Ok(Token::new(&typed, &typed)), Ok(vec![typed]))
        );
    }
}

#[test]
fn a_value_that_would_widen_the_search_is_an_error() {
    let unsaved = Patient::default();
    for filter in [
        observation::PATIENT.is(&unsaved),
        observation::PATIENT.is(Reference::to(&unsaved)),
        observation::PATIENT.is(&Observation::default().subject),
        observation::PATIENT.is(""),
        observation::PATIENT.is("Patient/"),
        observation::PATIENT.is("1,2"),
        observation::PATIENT.is(Reference::new("#contained")),
        observation::PATIENT.is(Reference::new("Patient?name=secret")),
        observation::PATIENT.refers_to::<Patient>("secret/../2"),
        observation::PATIENT.any_of(Vec::<String>::new()),
        observation::PATIENT.any_of(["1", " "]),
        observation::IDENTIFIER.is(("secret", "")),
        observation::IDENTIFIER.is(("", "secret")),
        observation::IDENTIFIER.is(Token::new("secret", "")),
        observation::IDENTIFIER.is(fhir!(Identifier { system: "secret" })),
        observation::CODE.is(CodeableConcept::from_text("secret")),
        observation::CODE.text("-,"),
        observation::CODE.is("a").or(observation::STATUS.is("b")),
        observation::CODE
            .is_not("a")
            .or(observation::CODE.is_not("b")),
        observation::DATE.is("ge2020"),
        observation::DATE.at_least("2026-02-30"),
        observation::DATE.at_least((Prefix::Lt, "2026")),
        observation::VALUE_QUANTITY.is(f64::NAN),
        observation::VALUE_QUANTITY.is(fhir!(Quantity { value: "1" })),
        observation::CODE_VALUE_QUANTITY.is(("", 1)),
        observation::SUBJECT.chain(patient::FAMILY.exactly("")),
    ] {
        let (shown, message) = (format!("{filter:?}"), text(filter));
        assert!(
            message.starts_with("the search parameter `") && !(shown + &message).contains("secret"),
            "{message}"
        );
    }
    for (name, value) in [
        ("name", ""),
        ("name", "a,"),
        ("identifier", "|"),
        ("name=secret", "a"),
        ("", "a"),
    ] {
        let search = Search::<Patient>::new().raw(name, value);
        assert!(!format!("{search:?} {}", search.url().unwrap_err()).contains("secret"));
    }
}

#[test]
fn a_request_that_could_touch_the_wrong_resource_is_never_sent() {
    let server = Scripted::replying([reply(200, "")]);
    let client = Client::<R5>::new(&format!("{}/R5", server.base)).unwrap();
    let someone = Patient::default();
    let refused = |error: Error| assert_eq!(error.kind(), ErrorKind::Request, "{error}");
    for id in [
        "",
        ".",
        "..",
        "a/b",
        "Patient/1",
        "1?x=y",
        "1#",
        "_history",
        "$export",
        "%2e",
        " 1",
        "1/_history/2",
    ] {
        refused(client.read::<Patient>(id).wait().unwrap_err());
        refused(client.read_version::<Patient>("1", id).wait().unwrap_err());
        refused(client.delete::<Patient>(id).wait().unwrap_err());
        refused(
            client
                .update(&fhir!(Patient { id: id }))
                .wait()
                .unwrap_err(),
        );
        refused(
            client
                .history_of::<Patient>(id)
                .stream()
                .all()
                .wait()
                .unwrap_err(),
        );
        refused(
            client
                .operation("everything")
                .on::<Patient>(id)
                .get::<Bundle>()
                .wait()
                .unwrap_err(),
        );
        refused(
            client
                .search::<Observation>()
                .in_compartment::<Patient>(id)
                .all()
                .wait()
                .unwrap_err(),
        );
        refused(
            client
                .export(&fhir_client::export::Export::group(id))
                .wait()
                .unwrap_err(),
        );
    }
    for criteria in [
        Search::<Patient>::new(),
        Search::new().page_size(1),
        Search::new().filter(patient::IDENTIFIER.in_system("s")),
        Search::new()
            .filter(patient::ACTIVE.is(true))
            .in_compartment::<Practitioner>("1"),
    ] {
        refused(client.delete_where(&criteria).wait().unwrap_err());
        refused(client.update_where(&someone, &criteria).wait().unwrap_err());
        refused(
            client
                .create_if_none(&someone, &criteria)
                .wait()
                .unwrap_err(),
        );
        assert!(Bundle::transaction().push_delete_where(&criteria).is_err());
    }
    for reference in [
        "https://elsewhere.example/Patient/1",
        "Group/1",
        "#1",
        "Patient/..",
    ] {
        refused(
            client
                .read_reference::<Patient>(reference)
                .wait()
                .unwrap_err(),
        );
    }
    refused(client.update(&someone).wait().unwrap_err());
    refused(
        client
            .update(&fhir!(Patient { id: "1" }).subset(fhir_client::Subset::Summary))
            .wait()
            .unwrap_err(),
    );
    refused(client.read::<Resource>("1").wait().unwrap_err());
    refused(
        client
            .operation("everything")
            .argument("start", "")
            .get::<Bundle>()
            .wait()
            .unwrap_err(),
    );

    let on_any = client.operation("expunge").on_type::<Resource>();
    refused(on_any.get::<Parameters>().wait().unwrap_err());

    let mut bundles = [(); 3].map(|()| Bundle::transaction());
    bundles[0].push_delete("Patient", "");
    bundles[1].push_delete("Patient", "..");
    bundles[2].push_create_if_none_exists(someone, "s", "");
    bundles
        .iter()
        .for_each(|bundle| refused(client.transaction(bundle).wait().unwrap_err()));
    for url in [
        "Patient",
        "/Patient?",
        "Patient?identifier=",
        "Patient?_count=1",
        "https://a.example/Patient",
        "?identifier=",
        "/",
        &format!("{}/Patient?identifier=", client.base()),
    ] {
        let entry = format!(r#"{{"request":{{"method":"DELETE","url":"{url}"}}}}"#);
        let json = format!(r#"{{"resourceType":"Bundle","type":"batch","entry":[{entry}]}}"#);
        refused(client.submit_json(json).wait().unwrap_err());
    }
    assert_eq!(server.lines(), [""; 0]);
}
