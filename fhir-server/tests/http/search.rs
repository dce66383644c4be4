//! Which resources a search finds.

use serde_json::{Value, json};

use crate::client::{Running, family, observation, patient, subject, with};

fn server(resources: impl IntoIterator<Item = Value>) -> Running {
    let server = Running::new();
    server.store_all(resources);
    server
}

#[test]
fn tokens_match_by_system_and_code() {
    let kind = json!({"coding": [{"system": "http://terminology.hl7.org/CodeSystem/v2-0203", "code": "MR"}]});
    let coded = |system: &str, code: &str| json!({"code": {"coding": [{"system": system, "code": code, "display": "Body mass"}]}});
    server([
        patient("a", json!({"gender": "female", "active": true, "identifier": [{"type": kind, "system": "urn:x:a", "value": "Ab,1|2"}]})),
        patient("b", json!({"gender": "male", "deceasedDateTime": "2020", "identifier": [{"value": "7"}]})),
        patient("c", json!({"telecom": [{"system": "email", "value": "C@example.org"}], "identifier": [{"system": "urn:x:b", "value": "7"}]})),
        observation("o", coded("urn:x:a", "1")),
        observation("p", with(coded("urn:x:b", "1"), json!({"meta": {"tag": [{"system": "urn:x:t", "code": "new"}]}}))),
    ])
    .finds(&[
        ("/Patient?gender=male", "b"),
        ("/Patient?gender=male,female", "a b"),
        ("/Patient?gender=male&gender=female", ""),
        ("/Patient?gender=http://hl7.org/fhir/administrative-gender|male", "b"),
        ("/Patient?gender=urn:x:a|male", ""),
        ("/Patient?gender:not=male", "a c"),
        ("/Patient?gender:not=male,female", "c"),
        ("/Patient?gender:missing=true", "c"),
        ("/Patient?gender:missing=false", "a b"),
        ("/Patient?active=true", "a"),
        ("/Patient?deceased=true", "b"),
        ("/Patient?deceased=false", "a c"),
        ("/Patient?email=c@example.org", "c"),
        ("/Patient?phone=c@example.org", ""),
        ("/Patient?identifier=7", "b c"),
        ("/Patient?identifier=|7", "b"),
        ("/Patient?identifier=urn:x:b|7", "c"),
        ("/Patient?identifier=urn:x:a|", "a"),
        (r"/Patient?identifier=Ab\,1\|2", "a"),
        (r"/Patient?identifier=ab\,1\|2", ""),
        (r"/Patient?identifier:of-type=http://terminology.hl7.org/CodeSystem/v2-0203|MR|Ab\,1\|2", "a"),
        ("/Patient?_id=a,c,o", "a c"),
        ("/Patient?_id=A", ""),
        ("/Observation?code=1", "o p"),
        ("/Observation?code=urn:x:b|1", "p"),
        ("/Observation?code:text=body", "o p"),
        ("/Observation?_tag=urn:x:t|new", "p"),
    ]);
}

#[test]
fn strings_match_from_the_start_without_case_or_accents() {
    server([
        patient("a", json!({"name": [{"family": "Müller", "given": ["Eve"]}], "address": [{"use": "home", "city": "Köln"}]})),
        patient("b", json!({"name": [{"family": "Carreño Muller", "given": ["Severine"]}]})),
        patient("c", family("100%_'; DROP TABLE version --")),
        patient("d", json!({})),
    ])
    .finds(&[
        ("/Patient?family=mull", "a b"),
        ("/Patient?family=MÜLLER", "a b"),
        ("/Patient?family=carreno+m", "b"),
        ("/Patient?name=eve", "a"),
        ("/Patient?name=eve,sev", "a b"),
        ("/Patient?given:contains=EVE", "a b"),
        ("/Patient?family:exact=Müller", "a"),
        ("/Patient?family:exact=Mu\u{308}ller", "a"),
        ("/Patient?family:exact=müller", ""),
        ("/Patient?family:exact=Muller", ""),
        ("/Patient?address=koln", "a"),
        ("/Patient?address=home", ""),
        ("/Patient?name:missing=true", "d"),
        ("/Patient?family=%25", ""),
        ("/Patient?family=_", ""),
        ("/Patient?family:contains=%25_'; DROP", "c"),
    ]);
}

#[test]
fn references_match_by_id_type_url_or_identifier() {
    let server = Running::new();
    let logical =
        json!({"subject": {"type": "Patient", "identifier": {"system": "urn:x:a", "value": "7"}}});
    let answers = json!({"resourceType": "QuestionnaireResponse", "id": "r", "status": "completed", "questionnaire": "http://example.org/q|2"});
    server.store_all([
        observation("relative", subject("Patient/a")),
        observation("absolute", subject(&format!("{}/Patient/a", server.base))),
        observation("versioned", subject("Patient/a/_history/2")),
        observation("foreign", subject("http://example.org/fhir/Patient/a")),
        observation("other", subject("Practitioner/a")),
        observation("logical", logical),
        observation("none", json!({})),
        answers,
    ]);
    let own = "relative absolute versioned";
    server.finds(&[
        ("/Observation?subject=Patient/a", own),
        (
            &format!("/Observation?subject={}/Patient/a", server.base),
            own,
        ),
        ("/Observation?subject:Patient=a", own),
        ("/Observation?patient=a", own),
        ("/Observation?subject=a", &format!("{own} other")),
        ("/Observation?subject=Patient/a/_history/2", "versioned"),
        (
            "/Observation?subject=http://example.org/fhir/Patient/a",
            "foreign",
        ),
        ("/Observation?subject:identifier=urn:x:a|7", "logical"),
        ("/Observation?patient:identifier=urn:x:a|7", "logical"),
        ("/Observation?subject:missing=true", "none"),
        (
            "/QuestionnaireResponse?questionnaire=http://example.org/q",
            "r",
        ),
        (
            "/QuestionnaireResponse?questionnaire=http://example.org/q|2",
            "r",
        ),
        (
            "/QuestionnaireResponse?questionnaire=http://example.org/q|1",
            "",
        ),
    ]);
}

#[test]
fn dates_compare_as_the_spans_that_they_stand_for() {
    server([
        observation("year", json!({"effectiveDateTime": "2013"})),
        observation("day", json!({"effectiveDateTime": "2013-01-14"})),
        observation(
            "time",
            json!({"effectiveDateTime": "2013-01-15T01:00:00+02:00"}),
        ),
        observation("next", json!({"effectiveInstant": "2013-01-15T00:00:00Z"})),
        observation("open", json!({"effectivePeriod": {"start": "2013-01-21"}})),
        observation("until", json!({"effectivePeriod": {"end": "2013-01-10"}})),
        observation("none", json!({})),
    ])
    .finds(&[
        ("/Observation?date=2013-01-14", "day time"),
        ("/Observation?date=eq2013", "year day time next"),
        ("/Observation?date=2013-01-15T01:00:00%2B02:00", "time"),
        ("/Observation?date=2013-01-15T01:00+02:00", "time"),
        ("/Observation?date=ne2013-01-14", "year next open until"),
        ("/Observation?date=gt2013-01-14", "year next open"),
        ("/Observation?date=ge2013-01-14", "year day time next open"),
        ("/Observation?date=lt2013-01-14", "year until"),
        ("/Observation?date=le2013-01-14", "year day time until"),
        ("/Observation?date=sa2013-01-14", "next open"),
        ("/Observation?date=eb2013-01-14", "until"),
        (
            "/Observation?date=ap2013-06",
            "year day time next open until",
        ),
        ("/Observation?date=ap2005", "until"),
        (
            "/Observation?date=ge2013-01-15&date=lt2013-01-20",
            "year next",
        ),
        ("/Observation?date=eb2013-01-14,sa2013-01-20", "until open"),
        ("/Observation?date:missing=true", "none"),
        ("/Observation?_lastUpdated=lt2020", ""),
        ("/Observation?_lastUpdated=gt2020&_id=none", "none"),
    ]);
}

#[test]
fn two_bounds_find_what_each_finds_alone() {
    let mut random = fastrand::Rng::with_seed(8);
    let mut date = || {
        let text = format!(
            "{}-{:02}-{:02}T{:02}:00:00Z",
            random.u32(2019..2023),
            random.u32(1..13),
            random.u32(1..29),
            random.u32(0..24)
        );
        text[..[4, 7, 10, 20, 20][random.usize(0..5)]].to_owned()
    };
    let resources: Vec<Value> = (0..120)
        .map(|index| {
            let (first, second) = (date(), date());
            let (first, second) = (first.clone().min(second.clone()), first.max(second));
            let valued =
                |value| json!({"code": {"text": "Part"}, "valueQuantity": {"value": value}});
            let parts = json!({"component": [valued(index % 7), valued(index % 11)]});
            let effective = match index % 4 {
                0 => json!({"effectivePeriod": {"start": first[..4], "end": second[..4]}}),
                1 => json!({"effectiveTiming": {"event": [first, second]}}),
                _ => json!({"effectiveDateTime": second}),
            };
            observation(&format!("o{index}"), with(effective, parts))
        })
        .collect();
    let server = server(resources);
    let mut matches = 0;
    for round in 0..45 {
        let (name, from, to) = match round % 5 {
            0 => (
                "component-value-quantity",
                (round % 7).to_string(),
                (round % 4).to_string(),
            ),
            _ => ("date", date(), date()),
        };
        let from = format!("{name}={}{from}", ["ge", "gt", "sa"][round % 3]);
        let to = format!("{name}={}{to}", ["le", "lt", "eb"][round / 3 % 3]);
        let ids =
            |query: &str| server.all_ids(&format!("/Observation?{query}&_count=200&_elements=id"));
        let (mut both, second) = (ids(&from), ids(&to));
        both.retain(|id| second.contains(id));
        assert_eq!(ids(&format!("{from}&{to}")), both, "{from}&{to}");
        matches += both.len();
    }
    assert!(matches > 500, "{matches}");
}

#[test]
fn numbers_match_within_their_precision() {
    let risk = |id: &str, probability: f64| {
        let prediction =
            json!({"status": "final", "prediction": [{"probabilityDecimal": probability}]});
        with(
            with(
                json!({"resourceType": "RiskAssessment", "id": id}),
                prediction,
            ),
            subject("Patient/a"),
        )
    };
    server([
        risk("a", 0.75),
        risk("b", 0.8),
        risk("c", 0.85),
        risk("d", 10.0),
    ])
    .finds(&[
        ("/RiskAssessment?probability=0.8", "a b"),
        ("/RiskAssessment?probability=0.80", "b"),
        ("/RiskAssessment?probability=1e1", "d"),
        ("/RiskAssessment?probability=ne0.8", "c d"),
        ("/RiskAssessment?probability=gt0.8", "c d"),
        ("/RiskAssessment?probability=ge0.8", "b c d"),
        ("/RiskAssessment?probability=lt0.8", "a"),
        ("/RiskAssessment?probability=le0.8", "a b"),
        (
            "/RiskAssessment?probability=lt0.80000000000000000001",
            "a b",
        ),
        ("/RiskAssessment?probability=ap11", "d"),
    ]);
}

#[test]
fn quantities_match_by_number_and_unit() {
    let measured = |id, quantity| observation(id, json!({"valueQuantity": quantity}));
    server([
        measured("mg", json!({"value": 5.4, "unit": "milligram", "system": "http://unitsofmeasure.org", "code": "mg"})),
        measured("g", json!({"value": 5.4, "system": "http://unitsofmeasure.org", "code": "g"})),
        measured("below", json!({"value": 2, "comparator": "<"})),
        measured("negative", json!({"value": -40})),
    ])
    .finds(&[
        ("/Observation?value-quantity=5.4", "mg g"),
        ("/Observation?value-quantity=5.4|http://unitsofmeasure.org|mg", "mg"),
        ("/Observation?value-quantity=5.4|urn:x:a|mg", ""),
        ("/Observation?value-quantity=5.4||g", "g"),
        ("/Observation?value-quantity=gt5||milligram", "mg"),
        ("/Observation?value-quantity=2", ""),
        ("/Observation?value-quantity=lt-10", "below negative"),
        ("/Observation?value-quantity=ge2", "mg g"),
    ]);
}

#[test]
fn uris_match_whole_or_by_their_path() {
    let form = |id, url| json!({"resourceType": "Questionnaire", "id": id, "status": "active", "url": url});
    server([
        form("a", "http://example.org/forms"),
        form("b", "http://example.org/forms/b"),
        form("c", "http://example.org/formsc"),
    ])
    .finds(&[
        ("/Questionnaire?url=http://example.org/forms", "a"),
        ("/Questionnaire?url=http://example.org/FORMS", ""),
        ("/Questionnaire?url:below=http://example.org/forms", "a b"),
        (
            "/Questionnaire?url:above=http://example.org/forms/b/_history/1",
            "a b",
        ),
        ("/Questionnaire?url:missing=true", ""),
    ]);
}

fn ward() -> Running {
    server([
        patient("a", with(family("Ash"), json!({"gender": "female"}))),
        patient("b", family("Birch")),
        with(
            json!({"resourceType": "Practitioner", "id": "a"}),
            family("Birch"),
        ),
        observation("of-a", subject("Patient/a")),
        observation(
            "of-b",
            with(subject("Patient/b"), json!({"status": "amended"})),
        ),
        observation(
            "by-a",
            with(
                subject("Patient/b"),
                json!({"performer": [{"reference": "Patient/a"}]}),
            ),
        ),
        observation("of-doctor", subject("Practitioner/a")),
        with(
            json!({"resourceType": "Encounter", "id": "e", "status": "planned"}),
            subject("Patient/a"),
        ),
    ])
}

#[test]
fn a_chain_follows_a_reference_to_its_current_target() {
    let server = ward();
    server.finds(&[
        ("/Observation?subject.family=birch", "of-b by-a of-doctor"),
        ("/Observation?subject:Patient.family=birch", "of-b by-a"),
        ("/Observation?patient.family:exact=Ash", "of-a"),
        ("/Observation?patient.family=birch&status=amended", "of-b"),
        ("/Observation?_id=by-a&patient.family=birch", "by-a"),
        ("/Observation?patient.gender:not=female", "of-b by-a"),
        ("/Patient?_has:Observation:subject:status=amended", "b"),
        ("/Patient?_id=a&_has:Observation:subject:status=amended", ""),
    ]);
    server.store(patient("a", family("Birch")));
    server.delete("/Patient/b").is(204);
    server.finds(&[
        ("/Observation?patient.family=birch", "of-a"),
        ("/Observation?patient.family=ash", ""),
    ]);
}

#[test]
fn a_compartment_holds_what_its_definition_says() {
    let server = ward();
    server.finds(&[
        ("/Patient/a/Observation", "of-a by-a"),
        ("/Patient/b/Observation?status=amended", "of-b"),
        ("/Patient/a/*", "a of-a by-a e"),
        ("/Patient/a/*?_type=Encounter", "e"),
        ("/Patient/nobody/Observation", ""),
    ]);
    assert_eq!(
        server
            .send(
                "POST",
                "/Patient/b/Observation/_search",
                &[],
                "status=amended"
            )
            .ids(),
        ["of-b"]
    );
    assert_eq!(
        server
            .send("POST", "/Patient/a/_search", &[], "_id=e,of-b")
            .ids(),
        ["e"]
    );
    assert_eq!(server.all_ids("/Patient/a/*?_count=1").len(), 4);
    server.get("/Patient/a/Questionnaire").is(400);
}

#[test]
fn a_search_can_span_types_and_be_posted() {
    let server = ward();
    server.finds(&[
        ("/?_id=a,e", "a a e"),
        ("/?_type=Patient,Practitioner&family=birch", "b a"),
        ("/?_type=Encounter", "e"),
    ]);
    assert_eq!(server.get("/").json["total"], 8);
    server.get("/?family=birch").is(400).says("family");
    assert_eq!(server.send("POST", "/_search", &[], "_id=e").ids(), ["e"]);
    assert_eq!(
        server
            .send(
                "POST",
                "/Observation/_search?status=final",
                &[],
                "subject=Patient%2Fb"
            )
            .ids(),
        ["by-a"]
    );
}

#[test]
fn an_unsupported_parameter_is_named_unless_the_client_is_lenient() {
    let server = ward();
    for name in [
        "colour",
        "_filter",
        "phonetic",
        "name.family",
        "link.link.colour",
        "gender:near",
        "name:not",
    ] {
        server.get(&format!("/Patient?{name}=x")).is(400).says(name);
    }
    for query in [
        "_sort=colour",
        "_include=Patient:colour",
        "_revinclude=Observation:code",
        "colour",
    ] {
        server.get(&format!("/Patient?{query}")).is(400).says(query);
    }
    server
        .get("/Observation?code-value-quantity=1")
        .is(400)
        .says("code-value-quantity");
    let lenient = |target| server.send("GET", target, &[("prefer", "handling=lenient")], "");
    let found = lenient("/Patient?colour=red&family=ash&gender=").is(200);
    assert_eq!(
        (found.ids(), found.link("self")),
        (
            vec!["a".into()],
            Some(format!("{}/Patient?family=ash", server.base))
        )
    );
    lenient("/Patient?gender:near=x").is(400);
}

#[test]
fn a_malformed_value_is_named() {
    let server = Running::new();
    for query in [
        "birthdate=2023-02-29",
        "birthdate=xx2020",
        "gender=a|b|c",
        "gender=male,",
        "name:missing=yes",
        "_count=-1",
        "_summary=all",
        "_page=1",
    ] {
        server
            .get(&format!("/Patient?{query}"))
            .is(400)
            .says(query.split('=').next().unwrap());
    }
    server
        .get("/Observation?value-quantity=five")
        .is(400)
        .says("five");
    server.get("/Patient?name=%FF").is(400).says("UTF-8");
}

#[test]
fn the_longest_search_is_answered_and_a_longer_one_refused() {
    let server = ward();
    let values = |count: usize, form: &str| {
        (1..count)
            .map(|index| form.replace('N', &index.to_string()) + ",")
            .collect::<String>()
    };
    let search = |form: String| server.send("POST", "/Observation/_search", &[], &form);
    assert_eq!(
        search(format!("_id={}of-a", values(1000, "xN")))
            .is(200)
            .ids(),
        ["of-a"]
    );
    assert_eq!(
        search(format!(
            "_id=of-a&subject={}a",
            values(999, "http://example.org/Patient/N")
        ))
        .is(200)
        .ids(),
        ["of-a"]
    );
    assert_eq!(
        search("patient.name=ash&".repeat(64)).is(200).ids(),
        ["of-a"]
    );
    search(format!("_id={}of-a", values(1001, "xN")))
        .is(400)
        .says("1000 values");
}
