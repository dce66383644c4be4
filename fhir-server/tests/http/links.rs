//! Where the links between the entries of a transaction end up.

use serde_json::{Value, json};

use crate::client::{
    Answer, Running, bundle, entry, observation, patient, resource, subject, text, to, with,
};

fn uuid(number: u32) -> String {
    format!("urn:uuid:00000000-0000-4000-8000-{number:012}")
}

fn create(full_url: &str, resource: Value) -> Value {
    let request = entry("POST", text(&resource["resourceType"]), resource.clone());
    with(request, json!({"fullUrl": full_url}))
}

fn unless(criteria: &str, mut entry: Value) -> Value {
    entry["request"]["ifNoneExist"] = json!(criteria);
    entry
}

fn transact(server: &Running, entries: impl IntoIterator<Item = Value>) -> Answer {
    server.post("/", &bundle("transaction", entries))
}

fn numbered(number: &str) -> Value {
    json!({"resourceType": "Patient", "identifier": [{"value": number}]})
}

#[test]
fn a_relative_reference_is_relative_to_its_entrys_server_or_else_to_this_one() {
    let server = Running::new();
    server.store(patient("123", json!({})));
    let (here, there) = (server.base.as_str(), "http://example.org/fhir");
    for (target, referrer, is_new) in [
        (format!("{here}/Patient/123"), uuid(1), true),
        (
            format!("{here}/Patient/123"),
            format!("{here}/Observation/1"),
            true,
        ),
        ("Patient/123".into(), uuid(1), true),
        (
            format!("{there}/Patient/123"),
            format!("{there}/Observation/1"),
            true,
        ),
        (format!("{there}/Patient/123"), uuid(1), false),
    ] {
        for suffix in ["", "/_history/1"] {
            let about = observation("o", subject(&format!("Patient/123{suffix}")));
            let answer = transact(
                &server,
                [create(&referrer, about), create(&target, numbered("1"))],
            )
            .is(200);
            let id = if is_new { &answer.ids()[1] } else { "123" };
            assert_eq!(
                answer.each("/resource/subject/reference")[0],
                format!("Patient/{id}{suffix}"),
                "{target} from {referrer}"
            );
        }
    }
}

#[test]
fn a_feed_can_be_replayed_in_any_order() {
    let visit = resource(
        "Encounter",
        "e",
        with(json!({"status": "planned"}), subject(&uuid(1))),
    );
    let result = observation(
        "o",
        with(subject(&uuid(1)), json!({"encounter": to(&uuid(2))})),
    );
    let conditional_update = with(
        entry("PUT", "Patient?identifier=1", numbered("1")),
        json!({"fullUrl": uuid(1)}),
    );
    let mut random = fastrand::Rng::with_seed(16);
    for first in [
        unless("identifier=1", create(&uuid(1), numbered("1"))),
        conditional_update,
    ] {
        let server = Running::new();
        let mut entries = [
            unless(
                &format!("encounter=Encounter/none,{}", uuid(2)),
                create(&uuid(3), result.clone()),
            ),
            unless(
                &format!("subject={}", uuid(1)),
                create(&uuid(2), visit.clone()),
            ),
            first,
        ];
        for _ in 0..8 {
            transact(&server, entries.clone()).is(200);
            assert_eq!(server.get("/").json["total"], 3);
            assert_eq!(
                server
                    .get("/Observation?encounter.patient.identifier=1")
                    .json["total"],
                1
            );
            random.shuffle(&mut entries);
        }
        let delete = entry(
            "DELETE",
            &format!("Observation?subject={}", uuid(1)),
            Value::Null,
        );
        transact(
            &server,
            [
                delete,
                unless("identifier=1", create(&uuid(1), numbered("1"))),
            ],
        )
        .is(200);
        server.finds(&[("/Observation", "")]);
    }
}

#[test]
fn criteria_that_wait_for_each_other_are_refused() {
    let linked = |own, other| {
        unless(
            &format!("link={}", uuid(other)),
            create(&uuid(own), numbered("1")),
        )
    };
    transact(&Running::new(), [linked(1, 2), linked(2, 1)])
        .is(400)
        .says("lead back");
}

#[test]
fn a_conditional_reference_may_need_another() {
    let visit = resource(
        "Encounter",
        "e",
        with(
            json!({"status": "planned"}),
            subject("Patient?identifier=1"),
        ),
    );
    let result = observation(
        "o",
        json!({"encounter": to("Encounter?patient.identifier=1")}),
    );
    let entries = [
        entry("PUT", "Observation/o", result),
        entry("PUT", "Encounter/e", visit),
        create(&uuid(1), numbered("1")),
    ];
    let answer = transact(&Running::new(), entries).is(200);
    assert_eq!(
        answer.each("/resource/encounter/reference")[0],
        "Encounter/e"
    );
}

#[test]
fn links_are_replaced_and_names_are_not() {
    let (link, oid) = (uuid(1), "urn:oid:2.999.1");
    let markdown =
        format!("[a]({link} \"t\") ![b](<{link}#c>) <{link}> `[d]({link})` {link}\n\n[e]: {link}");
    let note = resource(
        "DocumentReference",
        "d",
        json!({
            "status": "current",
            "extension": [{"url": oid, "valueUuid": link}, {"url": "urn:x:a", "valueOid": oid}],
            "identifier": [{"system": oid, "value": link}],
            "description": markdown,
            "custodian": to(oid),
            "content": [{"attachment": {"url": link}}],
        }),
    );
    let entries = [
        create(&uuid(2), note.clone()),
        create(
            &link,
            resource("Binary", "b", json!({"contentType": "text/plain"})),
        ),
        create(oid, resource("Organization", "o", json!({"name": "A"}))),
    ];
    let answer = transact(&Running::new(), entries).is(200);
    let (stored, new) = (
        &answer.json["entry"][0]["resource"],
        format!("Binary/{}", answer.ids()[1]),
    );
    assert_eq!(
        stored["description"],
        format!(
            "[a]({new} \"t\") ![b](<{new}#c>) [{new}]({new}) `[d]({link})` {link}\n\n[e]: {new}"
        )
    );
    assert_eq!(stored["content"][0]["attachment"]["url"], new);
    assert_eq!(
        stored["custodian"],
        to(&format!("Organization/{}", answer.ids()[2]))
    );
    assert_eq!(
        (&stored["extension"], &stored["identifier"]),
        (&note["extension"], &note["identifier"])
    );
}

#[test]
fn a_link_to_an_entry_of_the_wrong_type_is_invalid() {
    let wrong = unless(
        "status=final",
        create(&uuid(1), observation("x", json!({}))),
    );
    transact(
        &Running::new(),
        [wrong, create(&uuid(2), observation("o", subject(&uuid(1))))],
    )
    .is(400);
}
