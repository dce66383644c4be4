//! Profiles and an author's own resources, wherever a base type goes.

use fhir_client::r5::params::{observation, patient};
use fhir_client::r5::{prelude::*, *};
use fhir_client::search::{Parameter, Search, kind};
use fhir_client::{Client, ErrorKind};

use crate::scripted::{Scripted, reply};

#[derive(Clone, Debug, PartialEq, FhirResource)]
#[fhir(crate = fhir_client, base = Patient, url = "https://example.org/StructureDefinition/adult")]
#[fhir(invariant(
    key = "adult-1",
    expr = "birthDate < @2008",
    human = "An adult was born before 2008"
))]
struct Adult {
    birth_date: Date,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

#[derive(Clone, Debug, Default, PartialEq, FhirResource)]
#[fhir(crate = fhir_client)]
struct Reading {
    id: Option<Id>,
    meta: Option<Meta>,
    level: Option<Decimal>,
}

#[test]
fn a_profile_is_checked_on_arrival() {
    let server = crate::serve::<R5>();
    for builder in [server.builder(), server.builder().xml()] {
        let client: Client<R5> = builder.build().unwrap();
        let adult = client.update(
            &Adult::from_json(r#"{"resourceType":"Patient","id":"a","birthDate":"1980"}"#).unwrap(),
        );
        let adult = adult.wait().unwrap();
        client
            .update(&fhir!(Patient {
                id: "b",
                birth_date: "2020"
            }))
            .wait()
            .unwrap();
        client.update(&fhir!(Patient { id: "c" })).wait().unwrap();
        assert_eq!(client.read::<Adult>("a").wait().unwrap(), adult);
        for (id, rule) in [("b", "adult-1"), ("c", "required")] {
            let error = client.read::<Adult>(id).lenient().wait().unwrap_err();
            assert_eq!(
                (
                    error.kind(),
                    error.report().unwrap().errors().next().unwrap().rule()
                ),
                (ErrorKind::Profile, rule)
            );
        }
        let search = || {
            client
                .search::<Adult>()
                .filter(patient::ACTIVE.is_missing())
                .stream()
        };
        let kinds: Vec<_> = search()
            .blocking()
            .map(|it| it.err().map(|error| error.kind()))
            .collect();
        assert_eq!(
            kinds,
            [None, Some(ErrorKind::Profile), Some(ErrorKind::Profile)]
        );
        assert_eq!(search().lenient(|_| {}).all().wait().unwrap().len(), 1);

        let result = fhir!(Observation {
            id: "o",
            status: ObservationStatus::Final,
            code: Coding::loinc("718-7"),
            subject: &adult
        });
        client.update(&result).wait().unwrap();
        let found = client
            .search::<Observation>()
            .filter(observation::PATIENT.is(&adult))
            .include(observation::PATIENT);
        let found = found.first().wait().unwrap().unwrap();
        assert_eq!(found.resolve::<Adult>(&found.subject).unwrap(), Some(adult));
    }
}

#[test]
fn an_authors_own_resource_is_read_written_and_searched() {
    const LEVEL: Parameter<Reading, kind::Number> = Parameter::new("level");
    const JSON: &str =
        r#"{"resourceType":"Reading","id":"1","meta":{"versionId":"4"},"level":1.50}"#;
    let server = Scripted::new(|request| match request.target.as_str() {
        "/" => {
            let entry = format!(r#"{{"resource":{JSON},"response":{{"status":"200"}}}}"#);
            reply(
                200,
                format!(
                    r#"{{"resourceType":"Bundle","type":"transaction-response","entry":[{entry}]}}"#
                ),
            )
        }
        "/Reading?level=gt1" => reply(200, crate::page(&[JSON.to_owned()], &[])),
        _ => reply(200, JSON),
    });
    let client = server.builder().xml().build().unwrap();
    let reading: Reading = client.read("1").wait().unwrap();
    assert_eq!(client.update(&reading).wait().unwrap().to_json(), JSON);
    let search = Search::<Reading>::new().filter(LEVEL.greater_than(1));
    assert_eq!(
        client.search_with(search).one().wait().unwrap(),
        Some(reading.clone())
    );
    let mut bundle = Bundle::transaction();
    bundle.push_update("1", fhir_client::OtherResource::new(&reading));
    assert_eq!(
        client.transaction(&bundle).wait().unwrap()[0]
            .resource::<Reading>()
            .unwrap(),
        reading
    );

    let requests = server.requests();
    assert!(
        requests[1].body.starts_with("<Reading")
            && requests[1].header("if-match") == Some("W/\"4\"")
    );
    let formats: Vec<_> = requests
        .iter()
        .map(|it| it.header("accept").unwrap().rsplit('+').next().unwrap())
        .collect();
    assert_eq!(formats, ["xml", "xml", "json", "json"]);
}
