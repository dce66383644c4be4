//! XML, and a Binary as its own content.

use serde_json::json;

use crate::client::{Running, family, patient, text};

const XML: [(&str, &str); 2] = [
    ("content-type", "application/fhir+xml"),
    ("accept", "application/fhir+xml"),
];
const PATIENT: &str =
    r#"<Patient xmlns="http://hl7.org/fhir"><id value="a"/><birthDate value="1974-12"/></Patient>"#;

#[test]
fn xml_goes_in_and_comes_out() {
    let server = Running::new();
    let stored = server.send("PUT", "/Patient/a", &XML, PATIENT).is(201);
    assert!(
        stored
            .header("content-type")
            .starts_with("application/fhir+xml")
    );
    assert!(
        stored
            .text
            .ends_with(r#"<birthDate value="1974-12"/></Patient>"#)
    );
    assert_eq!(server.get("/Patient/a").json["birthDate"], "1974-12");
    let entry = format!(
        r#"<resource>{PATIENT}</resource><request><method value="POST"/><url value="Patient"/></request>"#
    );
    let bundle = format!(
        r#"<Bundle xmlns="http://hl7.org/fhir"><type value="transaction"/><entry>{entry}</entry></Bundle>"#
    );
    assert!(
        server
            .send("POST", "/", &XML, &bundle)
            .is(200)
            .text
            .contains("201 Created")
    );
    let page = server
        .get("/Patient?_count=1&_format=application/fhir+xml")
        .text;
    assert!(
        page.contains(r#"<total value="2"/>"#) && page.contains("&amp;_format="),
        "{page}"
    );
    assert!(
        server
            .send("GET", "/Patient/b", &XML, "")
            .is(404)
            .text
            .starts_with("<OperationOutcome")
    );
    server
        .send("GET", "/metadata?_summary=text", &XML, "")
        .is(200);
    let wrong = PATIENT.replace("birthDate", "born");
    server
        .send("PUT", "/Patient/a", &[], &wrong)
        .is(400)
        .says("not an element");
    server
        .send("POST", "/Patient/$validate", &[], &wrong)
        .is(200)
        .says("not an element");
}

#[test]
fn json_is_the_answer_unless_xml_is_preferred() {
    let server = Running::new();
    for (accept, format) in [
        ("*/*", "json"),
        ("application/fhir+xml, application/fhir+json", "json"),
        (
            "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8",
            "json",
        ),
        ("application/fhir+json;q=0.5, application/fhir+xml", "xml"),
        ("application/fhir+json;q=0, */*", "xml"),
        ("application/xml, */*", "xml"),
    ] {
        let answer = server
            .send("GET", "/Patient", &[("accept", accept)], "")
            .is(200);
        assert!(answer.header("content-type").contains(format), "{accept}");
    }
}

#[test]
fn a_write_whose_answer_xml_cannot_hold_is_answered_in_json() {
    let server = Running::new();
    let body = patient("a", family("A\u{ffff}")).to_string();
    assert_eq!(
        server
            .send("PUT", "/Patient/a", &XML[1..], &body)
            .is(201)
            .json["id"],
        "a"
    );
    server.send("GET", "/Patient/a", &XML, "").is(406);
}

#[test]
fn a_binary_is_its_content_for_a_client_that_says_so() {
    let server = Running::new();
    for (name, content) in [
        ("text/html", "<script>é</script>"),
        ("application/json", "{\"a\": 1}"),
        ("application/fhir+xml", PATIENT),
    ] {
        let headers = [("content-type", name), ("x-security-context", "Patient/a")];
        let created = server
            .send("POST", "/Binary", &headers, content)
            .is(201)
            .json;
        let target = format!("/Binary/{}", text(&created["id"]));
        let raw = server
            .send("GET", &target, &[("accept", "text/*")], "")
            .is(200);
        assert_eq!(
            (raw.text.as_str(), raw.header("content-type")),
            (content, name)
        );
        assert_eq!(
            (raw.header("x-security-context"), raw.header("etag")),
            ("Patient/a", "W/\"1\"")
        );
        assert!(raw.header("content-security-policy").contains("sandbox"));
        assert_eq!(
            server.send("GET", &target, &[("accept", "*/*")], "").json,
            created
        );
    }
}

#[test]
fn a_binary_resource_is_read_as_one_whatever_it_is_called() {
    let server = Running::new();
    let binary =
        json!({"resourceType": "Binary", "id": "b", "contentType": "image/png", "data": "AAAA"});
    for name in [
        "application/x-www-form-urlencoded",
        "text/plain",
        "application/fhir+json",
    ] {
        let answer = server.send(
            "PUT",
            "/Binary/b",
            &[("content-type", name)],
            &binary.to_string(),
        );
        assert_eq!(answer.json["contentType"], "image/png");
    }
    for name in ["application/x-www-form-urlencoded", "application/fhir+json"] {
        server
            .send("PUT", "/Binary/b", &[("content-type", name)], "words")
            .is(400);
    }
}

#[test]
fn the_form_of_a_posted_search_can_choose_the_format() {
    let server = Running::new();
    server.store_all(["a", "b"].map(|id| patient(id, json!({}))));
    let search = |form: &str| server.send("POST", "/Patient/_search", &[], form);
    let page = search("_count=1&_format=application%2Ffhir%2Bxml")
        .is(200)
        .text;
    assert!(
        page.contains(r#"<total value="2"/>"#) && page.contains("&amp;_format="),
        "{page}"
    );
    assert!(search("_pretty=true").is(200).text.lines().count() > 1);
    search("_format=ttl").is(406);
    let plain = [("accept", "text/plain")];
    server
        .send("POST", "/Patient/_search", &plain, "_id=a")
        .is(406);
    server
        .send("POST", "/Patient/_search", &plain, "_format=json")
        .is(200);
    let both = server.send("POST", "/Patient/_search?_format=json", &[], "_format=xml");
    assert_eq!(both.ids(), ["a", "b"]);
}
