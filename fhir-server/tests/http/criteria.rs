//! Chains, composites, units, words, lists and the parameters of guides.

use fhir_resources::r5::Validator;
use fhir_server::Options;
use serde_json::{Value, json};

use crate::client::{Running, coded, family, observation, patient, resource, subject, to, with};

fn server(resources: impl IntoIterator<Item = Value>) -> Running {
    let server = Running::new();
    server.store_all(resources);
    server
}

#[test]
fn a_chain_enters_contained_resources_and_nothing_else_finds_them() {
    let order = |id, code| {
        let drug = json!({"code": coded("urn:x:d", code), "marketingAuthorizationHolder": to("Organization/o")});
        resource(
            "MedicationRequest",
            id,
            json!({
                "status": "active", "intent": "order", "subject": to("#p"), "medication": {"reference": to("#m")},
                "contained": [resource("Medication", "m", drug), patient("p", family(code))],
            }),
        )
    };
    let server = server([
        order("one", "1"),
        order("two", "2"),
        resource("Organization", "o", json!({"name": "Maker"})),
    ]);
    server.finds(&[
        ("/MedicationRequest?medication.code=1", "one"),
        ("/MedicationRequest?_id=two&medication.code=1", ""),
        ("/MedicationRequest?medication.code:not=1", "two"),
        ("/MedicationRequest?patient.family=2", "two"),
        (
            "/MedicationRequest?medication.marketingauthorizationholder.name=maker",
            "one two",
        ),
        ("/MedicationRequest?_id=one&_include=*", "one"),
        ("/MedicationRequest?subject=p", ""),
        ("/Medication", ""),
        ("/Medication?code=1&_sort=-_lastUpdated", ""),
        (
            "/Organization?_revinclude=Medication:marketingauthorizationholder",
            "o",
        ),
    ]);
    server.store(order("one", "3"));
    server.finds(&[("/MedicationRequest?medication.code=1", "")]);
}

#[test]
fn chains_go_several_steps_either_way() {
    let server = server([
        resource("Organization", "o", json!({"name": "Clinic"})),
        patient("a", json!({"managingOrganization": to("Organization/o")})),
        patient("b", json!({})),
        observation("x", subject("Patient/a")),
        observation(
            "y",
            with(subject("Patient/b"), json!({"status": "amended"})),
        ),
        observation("z", subject("Patient/b")),
    ]);
    server.finds(&[
        ("/Observation?subject:Patient.organization.name=clinic", "x"),
        ("/Observation?subject.organization.name=clinic", "x"),
        ("/Observation?_id=x,y&patient.organization.name=clinic", "x"),
        (
            "/Observation?patient._has:Observation:subject:status=amended",
            "y z",
        ),
        (
            "/Organization?_has:Patient:organization:_has:Observation:patient:_id=x",
            "o",
        ),
        (
            "/Organization?_has:Patient:organization:_has:Observation:patient:_id=y",
            "",
        ),
        (
            "/Patient?_has:Observation:subject:patient.organization=o",
            "a",
        ),
    ]);
    server
        .get("/Organization?partof.partof.partof.partof.partof.name=a")
        .is(400)
        .says("at most 4");
}

#[test]
fn a_reference_to_a_version_leads_to_that_version() {
    let server = server([
        patient("a", family("Ash")),
        observation("o", subject("Patient/a/_history/1")),
    ]);
    server.store(patient("a", family("Birch")));
    let page = server.get("/Observation?_include=Observation:subject");
    assert_eq!(page.each("/resource/name/0/family"), ["", "Ash"]);
    server.finds(&[
        ("/Observation?patient.name=ash", "o"),
        ("/Observation?patient.name=birch", ""),
        ("/Patient?_revinclude=Observation:subject", "a o"),
    ]);
}

#[test]
fn strings_versions_media_types_and_languages_mean_what_the_specification_says() {
    let set = |id, version| {
        resource(
            "ValueSet",
            id,
            json!({"status": "active", "url": "http://example.org/v", "version": version}),
        )
    };
    let content = json!([{"attachment": {"contentType": "text/Plain; charset=utf-8"}}, {"attachment": {"contentType": "image/png"}}]);
    server([
        observation("s", json!({"valueString": "Blue"})),
        set("old", "1.2.3"),
        set("new", "2.0"),
        resource(
            "DocumentReference",
            "d",
            json!({"status": "current", "language": "en-US", "content": content}),
        ),
    ])
    .finds(&[
        ("/Observation?value-markdown=blue", "s"),
        ("/Observation?value-string=blue", "s"),
        ("/ValueSet?url=http://example.org/v", "old new"),
        ("/ValueSet?url=http://example.org/v|2.0", "new"),
        ("/ValueSet?url=http://example.org/v|1.2", ""),
        ("/ValueSet?url:below=http://example.org/v|1.2", "old"),
        (
            "/DocumentReference?contenttype=urn:ietf:bcp:13|IMAGE/png",
            "d",
        ),
        ("/DocumentReference?contenttype=text/plain", ""),
        ("/DocumentReference?contenttype:below=text/plain", "d"),
        ("/DocumentReference?contenttype:below=image", "d"),
        ("/DocumentReference?contenttype:below=text/p", ""),
        ("/DocumentReference?_language=urn:ietf:bcp:47|en-us", "d"),
    ]);
}

#[test]
fn a_composite_is_met_within_one_element() {
    let pressure = |id, high, low| {
        let part = |code, value| json!({"code": coded("urn:x:c", code), "valueQuantity": {"value": value}});
        observation(
            id,
            json!({"component": [part("sys", high), part("dia", low)]}),
        )
    };
    let replacing = json!({"status": "current", "content": [{"attachment": {"title": "A"}}],
        "relatesTo": [{"code": coded("urn:x:r", "replaces"), "target": to("DocumentReference/a")}]});
    server([
        pressure("high", 150, 80),
        pressure("low", 100, 145),
        observation(
            "whole",
            json!({"code": coded("urn:x:c", "sys"), "valueQuantity": {"value": 160}}),
        ),
        observation(
            "text",
            json!({"code": coded("urn:x:c", "a$b"), "valueString": "Blue"}),
        ),
        resource("DocumentReference", "d", replacing),
 resource("Encounter", "e", json!({"status": "planned", "location": [{"location": to("Location/a"), "period": {"start": "2020", "end": "2020"}}, {"location": to("Location/b")}]})),
    ])
    .finds(&[
        (
            "/Observation?component-code-value-quantity=sys$gt140",
            "high",
        ),
        (
            "/Observation?_id=low,x&component-code-value-quantity=sys$gt140",
            "",
        ),
        (
            "/Observation?component-code-value-quantity=sys$gt140,urn:x:c|dia$145",
            "high low",
        ),
        ("/Observation?code-value-quantity=sys$gt140", "whole"),
 ("/Observation?combo-code-value-quantity:missing=true", "text"),
("/Encounter?location-period=Location/a$2020", "e"),
("/Encounter?location-period=Location/b$2020", ""),
        (
            "/Observation?combo-code-value-quantity=sys$gt140",
            "high whole",
        ),
        (r"/Observation?code-value-string=a\$b$blue", "text"),
        (
            "/DocumentReference?relationship=DocumentReference/a$replaces",
            "d",
        ),
    ]);
}

#[test]
fn quantities_are_compared_across_the_units_of_ucum() {
    let measured = |id, value: f64, code| {
        observation(
            id,
            json!({"valueQuantity": {"value": value, "system": "http://unitsofmeasure.org", "code": code}}),
        )
    };
    let server = server([
        measured("g", 2.0, "g"),
        measured("mg", 1500.0, "mg"),
        measured("lb", 1.0, "[lb_av]"),
        measured("m", 2.0, "m"),
        measured("fever", 100.4, "[degF]"),
    ]);
    for (criteria, expected) in [
        ("gt1500|U|mg", "g lb"),
        ("ge1500|U|mg", "g mg lb"),
        ("1.50|U|g", "mg"),
        ("2|U|g", "g mg"),
        ("le0.45359237|U|kg", "g mg lb"),
        ("lt0.45359237|U|kg", "g mg"),
        ("gt1.6|U|g&value-quantity=lt2001|U|mg", "g"),
        ("ge38|U|Cel", "fever"),
        ("gt38|U|Cel", ""),
        ("2000||mg", ""),
    ] {
        let criteria = criteria.replace("|U|", "|http://unitsofmeasure.org|");
        server.finds(&[(&format!("/Observation?value-quantity={criteria}"), expected)]);
    }
}

#[test]
fn text_and_content_find_words() {
    let told = |id, words: &str| {
        let div = format!("<div xmlns=\"http://www.w3.org/1999/xhtml\">{words}</div>");
        observation(id, json!({"text": {"status": "generated", "div": div}}))
    };
    let server = server([
        told("a", "<p>Bone</p><p>meta<b>stases</b> &amp; caf&#233;</p>"),
        told("b", "Metastases of the liver"),
        observation("c", json!({"valueString": "bone broth"})),
    ]);
    server.finds(&[
        ("/Observation?_text=bone", "a"),
        ("/Observation?_content=bone", "a c"),
        ("/Observation?_text=(bone OR liver) AND metastases", "a b"),
        ("/Observation?_text=meta NOT liver", "a"),
        ("/Observation?_text=\"the liver\",cafe", "a b"),
        ("/Observation?_text=\"liver the\"", ""),
        ("/Observation?_text=xhtml,amp,one", ""),
    ]);
    server.get("/Observation?_text=(bone").is(400);
}

#[test]
fn a_list_and_a_hierarchy_select_their_members() {
    let place = |id, parent: &str| {
        resource(
            "Location",
            id,
            json!({"partOf": to(&format!("Location/{parent}"))}),
        )
    };
    let visit = |id, at: &str| {
        resource(
            "Encounter",
            id,
            json!({"status": "planned", "location": [{"location": to(&format!("Location/{at}"))}]}),
        )
    };
    let server = server([
        place("wing", "house"),
        place("ward", "wing"),
        place("bed", "ward"),
        visit("in-wing", "wing"),
        visit("in-bed", "bed"),
        resource(
            "List",
            "l",
            json!({"status": "current", "mode": "working", "entry": [{"item": to("Location/bed")}]}),
        ),
    ]);
    server.finds(&[
        ("/Location?_list=l", "bed"),
        ("/Location?_list=none", ""),
        ("/Encounter?location._list=l", "in-bed"),
        ("/Encounter?location:below=ward", "in-bed"),
        ("/Encounter?location:below=Location/wing", "in-wing in-bed"),
        ("/Encounter?location:above=ward", "in-wing"),
        ("/Location?partof:below=wing", "ward bed"),
    ]);
    for (way, expected) in [("below", "in-bed"), ("above", "in-wing")] {
        let target = format!("/Encounter?location:{way}={}/Location/ward", server.base);
        server.finds(&[(target.as_str(), expected)]);
    }
    server
        .get("/Encounter?location:below=http://example.org/Location/ward")
        .is(400);
    server
        .send(
            "GET",
            "/Location?_query=any",
            &[("prefer", "handling=lenient")],
            "",
        )
        .is(400);
}

#[test]
fn a_guides_parameters_are_served() {
    let parameter = |code: &str, kind, expression: &str| {
        let url = format!("http://example.org/SearchParameter/{code}");
        json!({"resourceType": "SearchParameter", "url": url, "code": code, "type": kind, "base": ["Patient"], "expression": expression})
    };
    let parameters = [
        parameter(
            "eyes",
            "token",
            "Patient.extension.where(url = 'urn:x:eyes' or url = 'a|b as c')",
        ),
        parameter("marital", "token", "Patient.maritalStatus.coding.code"),
        parameter("broken", "token", "Patient.("),
        parameter("gender", "token", "Patient.active"),
    ];
    let builder = parameters
        .iter()
        .fold(Validator::builder(), |builder, one| {
            builder.load_json(one.to_string()).unwrap()
        });
    let server = Running::with(Options::new().validator(builder.build()));
    server.store(patient(
        "a",
        json!({"gender": "other", "maritalStatus": coded("urn:x:m", "S"), "extension": [{"url": "urn:x:eyes", "valueCode": "blue"}]}),
    ));
    server.finds(&[
        ("/Patient?eyes=blue", "a"),
        ("/Patient?marital=urn:x:m|S", "a"),
        ("/Patient?eyes=green", ""),
        ("/Patient?gender=other", "a"),
    ]);
    server.get("/Patient?broken=a").is(400);
    let statement = server.get("/metadata").text;
    assert!(
        statement.contains("SearchParameter/eyes") && !statement.contains("SearchParameter/broken")
    );
}

#[test]
fn last_updated_takes_every_prefix() {
    let server = Running::new();
    let times = ["a", "b", "c"]
        .map(|id| server.store(patient(id, json!({}))).json["meta"]["lastUpdated"].take());
    let time = times[1].as_str().unwrap();
    for (criteria, expected) in [
        ("T", "b"),
        ("neT", "a c"),
        ("gtT", "c"),
        ("saT", "c"),
        ("geT", "b c"),
        ("ltT", "a"),
        ("ebT", "a"),
        ("leT", "a b"),
        ("ltT,gtT", "a c"),
        ("geT&_lastUpdated=leT", "b"),
        ("geT&_id=a,b", "b"),
    ] {
        server.finds(&[(
            &format!("/Patient?_lastUpdated={}", criteria.replace('T', time)),
            expected,
        )]);
    }
    assert_eq!(
        server.all_ids("/Patient?_sort=-_lastUpdated,_id"),
        ["c", "b", "a"]
    );
}

#[test]
fn every_version_of_a_canonical_is_below_its_url() {
    let answers = |id, form: &str| {
        resource(
            "QuestionnaireResponse",
            id,
            json!({"status": "completed", "questionnaire": form}),
        )
    };
    let server = server([
        answers("any", "http://example.org/q"),
        answers("one", "http://example.org/q|1.1"),
        answers("two", "http://example.org/q|2.0"),
        answers("restful", "http://example.org/Questionnaire/q|1.0"),
    ]);
    for (url, expected) in [
        ("http://example.org/q", "any one two"),
        ("http://example.org/q|1", "one"),
        ("http://example.org/Questionnaire/q", "restful"),
        ("http://example.org/other", ""),
    ] {
        let target = format!("/QuestionnaireResponse?questionnaire:below={url}");
        server.finds(&[(target.as_str(), expected)]);
    }
}
