//! The terminology operations, and the modifiers of a search that use the same codes.

use serde_json::{Value, json};

use crate::client::{Running, coded, items, observation, parameters, resource, text};

const SYSTEM: &str = "http://example.org/wards";

fn system(top: &str) -> Value {
    let concepts = json!([{"code": top, "concept": [{"code": "icu", "display": "Intensive care", "concept": [{"code": "NICU"}]}]}, {"code": "day"}]);
    resource(
        "CodeSystem",
        "s",
        json!({"url": SYSTEM, "status": "active", "content": "complete", "hierarchyMeaning": "is-a", "caseSensitive": true, "concept": concepts}),
    )
}

fn server() -> Running {
    let server = Running::new();
    let include = json!([{"system": SYSTEM, "filter": [{"property": "concept", "op": "is-a", "value": "icu"}]}]);
    let group = json!([{"source": SYSTEM, "target": "urn:x:b", "element": [{"code": "icu", "target": [{"code": "1", "relationship": "equivalent"}]}]}]);
    server.store_all([
        system("acute"),
        resource("ValueSet", "v", json!({"url": "http://example.org/v", "status": "active", "compose": {"include": include}})),
        resource("ConceptMap", "m", json!({"url": "http://example.org/m", "status": "active", "group": group})),
    ]);
    server.store_all(
        ["acute", "icu", "NICU", "day"]
            .map(|code| observation(code, json!({"code": coded(SYSTEM, code)}))),
    );
    server
}

#[test]
fn the_operations_use_what_is_stored_now() {
    let server = server();
    let value = |target: &str, name: &str, key: &str| {
        let answer = server.get(&target.replace("SYSTEM", SYSTEM)).is(200);
        items(&answer.json["parameter"])
            .iter()
            .find(|one| one["name"] == name)
            .unwrap()[key]
            .clone()
    };
    for target in [
        "/ValueSet/v/$expand",
        "/ValueSet/$expand?url=http://example.org/v",
    ] {
        assert_eq!(server.get(target).is(200).json["expansion"]["total"], 2);
    }
    assert_eq!(
        value(
            "/ValueSet/v/$validate-code?system=SYSTEM&code=day",
            "result",
            "valueBoolean"
        ),
        false
    );
    assert_eq!(
        value(
            "/CodeSystem/$lookup?system=SYSTEM&code=icu",
            "display",
            "valueString"
        ),
        "Intensive care"
    );
    assert_eq!(
        value(
            "/CodeSystem/s/$subsumes?codeA=acute&codeB=NICU",
            "outcome",
            "valueCode"
        ),
        "subsumes"
    );
    assert_eq!(
        value(
            "/ConceptMap/$translate?system=SYSTEM&sourceCode=icu",
            "result",
            "valueBoolean"
        ),
        true
    );
    let is_known = || {
        value(
            "/CodeSystem/$validate-code?url=SYSTEM&code=urgent",
            "result",
            "valueBoolean",
        )
    };
    assert_eq!(is_known(), false);
    server.store(system("urgent"));
    assert_eq!(is_known(), true);
    server.delete("/ValueSet/v").is(204);
    server
        .get("/ValueSet/$expand?url=http://example.org/v")
        .is(404);
}

#[test]
fn what_a_request_brings_serves_that_request_alone() {
    let server = Running::new();
    let asked = [
        json!({"name": "system", "valueUri": SYSTEM}),
        json!({"name": "code", "valueCode": "icu"}),
    ];
    let brought = json!([asked[0], asked[1], {"name": "tx-resource", "resource": system("acute")}]);
    assert!(
        server
            .post("/CodeSystem/$lookup", &parameters(brought))
            .is(200)
            .text
            .contains("Intensive")
    );
    let refusal = server
        .post("/CodeSystem/$lookup", &parameters(json!(asked)))
        .is(404);
    assert_eq!(text(&refusal.json["issue"][0]["code"]), "not-found");
}

#[test]
fn a_token_is_searched_by_value_set_and_by_hierarchy() {
    let server = server();
    server.store(observation(
        "lower",
        json!({"code": coded("urn:x:other", "icu")}),
    ));
    server.finds(&[
        ("/Observation?code:in=http://example.org/v", "icu NICU"),
        ("/Observation?code:in=ValueSet/v&_id=icu,day", "icu"),
        (
            "/Observation?code:not-in=http://example.org/v",
            "acute day lower",
        ),
        (
            &format!("/Observation?code:below={SYSTEM}|acute"),
            "acute icu NICU",
        ),
        (
            &format!("/Observation?code:above={SYSTEM}|icu"),
            "acute icu",
        ),
        (
            "/Observation?status:not-in=http://hl7.org/fhir/ValueSet/observation-status",
            "",
        ),
    ]);
    for criterion in [
        "code:in=http://example.org/none",
        "code:not-in=http://example.org/none",
        "code:below=urn:x:other|icu",
        "code:below=icu",
    ] {
        server.get(&format!("/Observation?{criterion}")).is(400);
    }
}
