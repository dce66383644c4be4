//! Serving another release than R5.

use fhir_resources::{R4, Validator};
use fhir_server::{Error, Options, Server};
use serde_json::json;

use crate::client::{
    Running, bundle, coded, entry, items, observation, patient, resource, to, with,
};

#[test]
fn r4_has_its_own_types_parameters_and_answers() {
    let server = Running::r4(Options::new().allow_erase(true));
    let statement = server.get("/metadata").is(200).json;
    assert_eq!(statement["fhirVersion"], "4.0.1");
    assert!(
        items(&statement["rest"][0]["resource"]).len() == 146 || !cfg!(feature = "all-resources")
    );
    let letter = resource(
        "Composition",
        "c",
        json!({"status": "final", "type": {"text": "Letter"}, "date": "2020", "author": [{"display": "A"}], "title": "A"}),
    );
    let class = json!({"system": "urn:x:class", "code": "EMER"});
    server.store_all([
        patient(
            "a",
            json!({"meta": {"profile": ["http://example.org/p|2"]}}),
        ),
        resource(
            "Encounter",
            "e",
            json!({"status": "finished", "class": class, "subject": to("Patient/a")}),
        ),
        with(
            bundle(
                "collection",
                [json!({"fullUrl": "http://example.org/Composition/c", "resource": letter})],
            ),
            json!({"id": "b"}),
        ),
        observation("text", json!({"valueString": "blue"})),
        observation("concept", json!({"valueCodeableConcept": {"text": "Blue"}})),
        observation(
            "time",
            json!({"code": coded("urn:x:c", "1"), "valueDateTime": "2020-05"}),
        ),
    ]);
    server.finds(&[
        (
            "/Bundle?composition.status=final&composition=c&message:missing=true",
            "b",
        ),
        ("/Encounter?class=EMER&patient=a", "e"),
        ("/Observation?value-string=blue", "text concept"),
        ("/Observation?code-value-date=1$2020", "time"),
        ("/Patient?_profile=http://example.org/p", "a"),
        ("/Patient?_profile=http://example.org/p|2", "a"),
        ("/Patient?_profile=http://example.org/p|1", ""),
    ]);
    server
        .put(
            "/Encounter/e",
            &resource("Encounter", "e", json!({"status": "completed"})),
        )
        .is(400);
    server.get("/Transport").is(404);
    let body = bundle("batch", [entry("DELETE", "Patient/a", json!(null))]).to_string();
    server
        .send("POST", "/", &[("prefer", "return=OperationOutcome")], &body)
        .is(200);
    server.get("/_history").is(200);
    for (version, status) in [("4.0", 200), ("5.0", 406)] {
        let name = format!("application/fhir+json; fhirVersion={version}");
        server
            .send("GET", "/Patient", &[("accept", &name)], "")
            .is(status);
    }
    let r5 = [("content-type", "application/fhir+json; fhirVersion=5.0")];
    server
        .send("POST", "/Patient", &r5, r#"{"resourceType":"Patient"}"#)
        .is(415);
}

#[test]
fn a_database_and_a_validator_are_of_one_release() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("db");
    drop(Server::open_release::<R4>(&path, Options::new()).unwrap());
    let error = Server::open(&path, Options::new()).unwrap_err();
    assert!(
        error.to_string().contains("holds FHIR 4.0.1, not 5.0.0"),
        "{error}"
    );
    let options = Options::new().release_validator(Validator::<R4>::new());
    assert!(matches!(
        Server::open(&path, options.clone()),
        Err(Error::InvalidOption { .. })
    ));
    Server::open_release::<R4>(&path, options).unwrap();
}
