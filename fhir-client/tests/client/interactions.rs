//! Each interaction against our server, in JSON and in XML.

use std::time::{Duration, SystemTime};

use fhir_client::export::Export;
use fhir_client::search::{Filter, Prefix, Search};
use fhir_client::{Client, Effect, ErrorKind, JsonPatch};

use super::R;
use super::model::params::{observation, patient, resource};
use super::model::{prelude::*, *};

const MRN: &str = "https://example.org/mrn";

fn in_each_format(test: impl Fn(&Client<R>)) {
    let server = crate::serve::<R>();
    test(&server.builder().build().unwrap());
    let server = crate::serve::<R>();
    test(&server.builder().xml().build().unwrap());
}

fn person(family: &str, mrn: &str) -> Patient {
    fhir!(Patient {
        name: [HumanName::new(["Ada"], family)],
        identifier: [Identifier::new(MRN, mrn)]
    })
}

fn by_mrn(mrn: &str) -> Search<Patient> {
    Search::new().filter(patient::IDENTIFIER.is((MRN, mrn)))
}

fn result(subject: impl Into<Reference>, date: &str, value: &str) -> Observation {
    fhir!(Observation {
        status: ObservationStatus::Final,
        code: Coding::loinc("718-7"),
        subject: subject.into(),
        effective: DateTime::from(date),
        value: Quantity::ucum(value, "g/dL"),
    })
}

fn id(patient: &Patient) -> &str {
    patient.id.as_str().unwrap()
}

fn value(result: &Observation) -> &str {
    result
        .value
        .as_type::<Quantity>()
        .unwrap()
        .value
        .as_str()
        .unwrap()
}

#[test]
fn a_resource_is_created_read_updated_and_deleted() {
    in_each_format(|client| {
        let (first, receipt) = client
            .create(&person("Müller", "1"))
            .with_receipt()
            .wait()
            .unwrap();
        assert!(receipt.was_created());
        assert_eq!(
            (receipt.id(), receipt.version()),
            (Some(id(&first)), Some("1"))
        );
        assert_eq!(client.read::<Patient>(id(&first)).wait().unwrap(), first);
        assert_eq!(client.read_if_changed(&first).wait().unwrap(), None);

        let mut changed = first.clone();
        changed.active.set(true);
        let second = client.update(&changed).wait().unwrap();
        assert_eq!(
            client.read_if_changed(&first).wait().unwrap(),
            Some(second.clone())
        );
        assert_eq!(
            client
                .read_version::<Patient>(id(&first), "1")
                .wait()
                .unwrap(),
            first
        );
        let since = |time| {
            client
                .read_if_modified_since::<Patient>(id(&first), time)
                .wait()
                .unwrap()
        };
        assert_eq!(since(SystemTime::UNIX_EPOCH), Some(second.clone()));
        assert_eq!(since(SystemTime::now() + Duration::from_secs(2)), None);
        let any: Resource = client.read_reference(Reference::to(&first)).wait().unwrap();
        assert_eq!(any, second.into());

        let stale = client.update(&first).wait().unwrap_err();
        assert!(
            stale.is_conflict() && stale.effect() == Effect::NotApplied,
            "{stale}"
        );
        assert_eq!(
            stale.outcome::<R>().unwrap().issue[0].code.as_str(),
            Some("conflict")
        );
        assert_eq!(
            client
                .update(&first)
                .overwrite()
                .minimal()
                .wait()
                .unwrap()
                .version(),
            Some("3")
        );

        assert!(
            client
                .delete::<Patient>(id(&first))
                .if_match("2")
                .wait()
                .unwrap_err()
                .is_conflict()
        );
        client.delete::<Patient>(id(&first)).wait().unwrap();
        let gone = client.read::<Patient>(id(&first)).wait().unwrap_err();
        assert!(gone.is_not_found() && gone.status() == Some(410));
    });
}

#[test]
fn conditional_writes_touch_only_the_one_that_meets_the_criteria() {
    in_each_format(|client| {
        let awkward = r"a,b|c$d\e&f=g +%ü#";
        let other = client.create(&person("Other", "a")).wait().unwrap();
        let create = |family| {
            client
                .create_if_none(&person(family, awkward), &by_mrn(awkward))
                .wait()
                .unwrap()
        };
        let first = create("First");
        assert_ne!(id(&first), id(&other));
        assert_eq!(create("Second"), first);

        let updated = client
            .update_where(&person("Third", awkward), &by_mrn(awkward))
            .wait()
            .unwrap();
        assert_eq!(
            (id(&updated), updated.name[0].family.as_str()),
            (id(&first), Some("Third"))
        );
        let patch = JsonPatch::parse(r#"[{"op":"add","path":"/active","value":true}]"#).unwrap();
        let patched = client.patch_where(&by_mrn(awkward), &patch).wait().unwrap();
        assert_eq!(
            (id(&patched), patched.active.value()),
            (id(&first), Some(true))
        );

        let both = Search::<Patient>::new().filter(patient::GIVEN.matches("ada"));
        assert!(client.delete_where(&both).wait().unwrap_err().is_conflict());
        assert_eq!(
            client
                .search_with(both.clone())
                .one()
                .wait()
                .unwrap_err()
                .kind(),
            ErrorKind::Ambiguous
        );
        client.delete_where(&by_mrn(awkward)).wait().unwrap();
        assert_eq!(client.search_with(both).one().wait().unwrap(), Some(other));
    });
}

#[test]
fn both_kinds_of_patch_keep_a_decimal_exact() {
    in_each_format(|client| {
        let stored = client
            .create(&result("Patient/1", "2026", "14.50"))
            .wait()
            .unwrap();
        let id = stored.id.as_str().unwrap();
        let json =
            JsonPatch::parse(r#"[{"op":"replace","path":"/valueQuantity/value","value":13.10}]"#)
                .unwrap();
        let patched: Observation = client.patch(id, &json).if_match("1").wait().unwrap();
        assert_eq!(value(&patched), "13.10");
        let mut wanted = patched.clone();
        wanted.value.set(Quantity::ucum("12.000", "g/dL"));
        let fhirpath = Parameters::diff(&patched, &wanted).unwrap();
        assert_eq!(
            value(&client.patch(id, &fhirpath).wait().unwrap()),
            "12.000"
        );
        assert!(
            client
                .patch::<Observation>(id, &json)
                .if_match("1")
                .wait()
                .unwrap_err()
                .is_conflict()
        );
    });
}

#[test]
fn history_has_every_version_and_deletion_across_pages() {
    in_each_format(|client| {
        let first = client.create(&person("One", "1")).wait().unwrap();
        let second = client.update(&first).wait().unwrap();
        client.delete::<Patient>(id(&first)).wait().unwrap();
        client.create(&person("Two", "2")).wait().unwrap();
        client.create(&result(&first, "2026", "1")).wait().unwrap();

        let versions = client
            .history_of::<Patient>(id(&first))
            .page_size(1)
            .stream()
            .all()
            .wait()
            .unwrap();
        let told: Vec<_> = versions
            .iter()
            .map(|it| (it.id(), it.version(), it.resource()))
            .collect();
        let id = id(&first);
        assert_eq!(
            told,
            [
                (id, Some("3"), None),
                (id, Some("2"), Some(&second)),
                (id, Some("1"), Some(&first))
            ]
        );
        assert!(versions[0].is_deletion() && versions[0].last_updated().is_some());
        assert_eq!(
            client
                .history::<Patient>()
                .stream()
                .all()
                .wait()
                .unwrap()
                .len(),
            4
        );
        let all = client
            .history::<Resource>()
            .since("2020-01-01T00:00:00+01:00")
            .stream()
            .all()
            .wait()
            .unwrap();
        assert_eq!((all.len(), all[0].resource_type()), (5, "Observation"));
        assert!(
            client
                .history::<Patient>()
                .at("2001")
                .stream()
                .all()
                .wait()
                .unwrap()
                .is_empty()
        );
    });
}

#[test]
fn each_kind_of_criterion_finds_what_it_says() {
    in_each_format(|client| {
        let ada = client.create(&person("Smith, Jr", "1")).wait().unwrap();
        let other = client.create(&person("Smith", "2")).wait().unwrap();
        for (subject, date, value) in [
            (&ada, "2025-05", "9.5"),
            (&ada, "2026-02", "14.50"),
            (&other, "2026-03", "16"),
        ] {
            client.create(&result(subject, date, value)).wait().unwrap();
        }
        let found = |filter: Filter<Observation>| {
            let search = client
                .search::<Observation>()
                .filter(filter)
                .sort(observation::DATE)
                .page_size(1);
            search
                .all()
                .wait()
                .unwrap()
                .iter()
                .map(value)
                .collect::<Vec<_>>()
                .join(" ")
        };
        let (code, grams) = (Coding::loinc("718-7"), |value: &str| {
            Quantity::ucum(value, "g/dL")
        });
        assert_eq!(found(observation::PATIENT.is(&ada)), "9.5 14.50");
        assert_eq!(
            found(observation::SUBJECT.refers_to::<Patient>(id(&other))),
            "16"
        );
        assert_eq!(found(observation::DATE.at_least("2026")), "14.50 16");
        assert_eq!(
            found(
                observation::DATE
                    .less_than("2026")
                    .or(observation::DATE.is("2026-03"))
            ),
            "9.5 16"
        );
        assert_eq!(
            found(observation::VALUE_QUANTITY.greater_than(grams("15"))),
            "16"
        );
        assert_eq!(
            found(observation::STATUS.is_not(ObservationStatus::Final)),
            ""
        );
        assert_eq!(found(observation::ENCOUNTER.is_missing()), "9.5 14.50 16");
        assert_eq!(
            found(observation::CODE_VALUE_QUANTITY.is((&code, (Prefix::Lt, grams("10"))))),
            "9.5"
        );
        assert_eq!(
            found(observation::SUBJECT.chain(patient::FAMILY.exactly("Smith, Jr"))),
            "9.5 14.50"
        );
        assert_eq!(
            found(observation::SUBJECT.chain(resource::ID.of::<Patient>().is(&other.id))),
            "16"
        );

        let anaemic = client.search::<Patient>().has(
            observation::PATIENT,
            observation::VALUE_QUANTITY.less_than(10),
        );
        assert_eq!(anaemic.one().wait().unwrap(), Some(ada.clone()));
        let own = || {
            client
                .search::<Observation>()
                .in_compartment::<Patient>(id(&ada))
        };
        assert_eq!(own().count().wait().unwrap(), 2);
        assert_eq!(
            value(
                &own()
                    .sort_descending(observation::DATE)
                    .by_post()
                    .first()
                    .wait()
                    .unwrap()
                    .unwrap()
            ),
            "14.50"
        );
        let everywhere = client
            .search::<Resource>()
            .filter(resource::ID.is(id(&other)));
        assert_eq!(
            everywhere.by_post().all().wait().unwrap(),
            [other.clone().into()]
        );
        let many = (0..300)
            .map(|n| format!("a-number-of-nobody-{n}"))
            .chain(["2".to_owned()]);
        assert_eq!(
            client
                .search::<Patient>()
                .filter(patient::IDENTIFIER.any_of(many))
                .all()
                .wait()
                .unwrap(),
            [other]
        );

        let unknown = || client.search::<Patient>().text("no-such-parameter", "x");
        assert_eq!(unknown().all().wait().unwrap_err().status(), Some(400));
        assert_eq!(
            unknown()
                .allow_ignored_parameters()
                .all()
                .wait()
                .unwrap()
                .len(),
            2
        );
    });
}

#[test]
fn included_resources_are_reached_from_their_references() {
    in_each_format(|client| {
        let people = ["1", "2"].map(|mrn| client.create(&person("Smith", mrn)).wait().unwrap());
        for (subject, value) in [(0, "1"), (1, "2"), (0, "3")] {
            client
                .create(&result(&people[subject], "2026", value))
                .wait()
                .unwrap();
        }
        let search = client
            .search::<Observation>()
            .include_only::<Patient>(observation::SUBJECT);
        let mut results = search
            .sort(observation::VALUE_QUANTITY)
            .page_size(2)
            .stream()
            .blocking();
        for subject in [0, 1, 0] {
            let found = results.next().unwrap().unwrap();
            assert_eq!(
                found.resolve::<Patient>(&found.subject).unwrap().as_ref(),
                Some(&people[subject])
            );
            assert_eq!(found.resolve::<Group>(&found.subject).unwrap(), None);
            assert_eq!(found.resolve::<Encounter>(&found.encounter).unwrap(), None);
        }
        assert!(results.next().is_none());
        assert_eq!(results.results().total(), Some(3));

        let with_results = client
            .search::<Patient>()
            .rev_include(observation::PATIENT)
            .stream()
            .all()
            .wait()
            .unwrap();
        let own: Vec<_> = with_results
            .iter()
            .map(|it| it.referrers::<Observation>().unwrap().len())
            .collect();
        assert_eq!(own, [2, 1]);
    });
}

#[test]
fn each_entry_of_a_bundle_is_tied_to_its_answer() {
    in_each_format(|client| {
        let known = client.create(&person("Known", "1")).wait().unwrap();
        client.create(&person("Doomed", "9")).wait().unwrap();
        let mut bundle = Bundle::transaction();
        let found = bundle
            .push_create_if_none(person("Again", "1"), &by_mrn("1"))
            .unwrap();
        let new = bundle
            .push_update_where(person("New", "2"), &by_mrn("2"))
            .unwrap();
        let measured =
            bundle.push_create(result(by_mrn("1").to_reference().unwrap(), "2026", "14.50"));
        bundle.push_delete_where(&by_mrn("9")).unwrap();
        bundle.push_search(&Search::<Patient>::new()).unwrap();
        let answers = client
            .transaction(&bundle)
            .header("Prefer", "return=representation")
            .wait()
            .unwrap();
        assert_eq!(
            answers.iter().map(|it| it.status()).collect::<Vec<_>>(),
            [200, 201, 201, 204, 200]
        );
        assert_eq!(answers.to(&found).unwrap().id(), Some(id(&known)));
        assert_eq!(answers.to(&new).unwrap().version(), Some("1"));
        let measured: Observation = answers.to(&measured).unwrap().resource().unwrap();
        assert_eq!(
            (
                value(&measured),
                measured.subject.as_ref().unwrap().target_id()
            ),
            ("14.50", Some(id(&known)))
        );
        assert_eq!(answers[4].resource::<Bundle>().unwrap().entry.len(), 2);

        let mut bundle = Bundle::new(BundleType::Batch);
        let (bad, good) = (
            bundle.push_create(Observation::default()),
            bundle.push_update("a", person("A", "3")),
        );
        let answers = client.batch(&bundle).wait().unwrap();
        assert!(answers.to(&good).unwrap().is_success());
        let refusal = answers.to(&bad).unwrap().error().unwrap();
        assert_eq!(
            (refusal.status(), refusal.issues()[0].code()),
            (Some(400), "required")
        );
        assert_eq!(answers.into_result().unwrap_err().status(), Some(400));
        assert_eq!(
            client.transaction(&bundle).wait().unwrap_err().kind(),
            ErrorKind::Request
        );
        bundle.r#type.set(BundleType::Transaction);
        assert_eq!(
            client.transaction(&bundle).wait().unwrap_err().status(),
            Some(400)
        );
    });
}

#[test]
fn operations_and_capabilities_give_typed_answers() {
    in_each_format(|client| {
        let statement: CapabilityStatement = client.capabilities().wait().unwrap();
        assert_eq!(
            statement.fhir_version.as_str(),
            Some(<R as fhir_client::Release>::VERSION)
        );
        let validation = client
            .operation("$validate")
            .on_type::<Observation>()
            .post(&Observation::default());
        let verdict: OperationOutcome = validation.wait().unwrap();
        assert_eq!(verdict.issue[0].code.as_str(), Some("required"));

        let ada = client.create(&person("Smith", "1")).wait().unwrap();
        for value in ["1", "2"] {
            client.create(&result(&ada, "2026", value)).wait().unwrap();
        }
        let everything = || {
            client
                .operation("everything")
                .on::<Patient>(id(&ada))
                .argument("_count", "1")
        };
        assert_eq!(
            everything()
                .stream::<Resource>()
                .all()
                .wait()
                .unwrap()
                .len(),
            3
        );
        assert_eq!(
            everything()
                .stream::<Observation>()
                .all()
                .wait()
                .unwrap()
                .len(),
            2
        );
        let meta: Parameters = client
            .operation("meta")
            .on_version::<Patient>(id(&ada), "1")
            .get()
            .wait()
            .unwrap();
        assert_eq!(meta.parameter[0].name.as_str(), Some("return"));
    });
}

#[test]
fn an_export_streams_what_was_stored_and_then_what_changed() {
    in_each_format(|client| {
        let ada = client.create(&person("Smith", "1")).wait().unwrap();
        let other = client.create(&person("Other", "2")).wait().unwrap();
        let stored = client
            .create(&result(&ada, "2026", "14.50"))
            .wait()
            .unwrap();
        let wanted = Export::patients()
            .of_type::<Patient>()
            .of_type::<Observation>()
            .filter(
                &by_mrn("1").filter(
                    patient::FAMILY
                        .exactly("Smith")
                        .or(patient::FAMILY.exactly("Other, Jr")),
                ),
            );
        let started = client.export(&wanted).wait().unwrap();
        let job = client.resume_export(started.status_url()).unwrap();
        let manifest = job.manifest().wait().unwrap();
        let all = manifest
            .output()
            .iter()
            .flat_map(|file| file.resources::<Resource>().blocking());
        assert_eq!(
            all.map(Result::unwrap).collect::<Vec<_>>(),
            [stored.clone().into(), ada.into()]
        );
        let mut bytes = Vec::new();
        assert_eq!(
            manifest.output()[0]
                .download()
                .write_to(&mut bytes)
                .wait()
                .unwrap(),
            1
        );
        assert_eq!(String::from_utf8(bytes).unwrap(), stored.to_json() + "\n");
        job.cancel().wait().unwrap();
        assert!(job.poll().wait().unwrap_err().is_not_found());

        client.delete::<Patient>(id(&other)).wait().unwrap();
        let later = client
            .export(&Export::system().since(manifest.transaction_time()))
            .wait()
            .unwrap();
        let later = later.manifest().wait().unwrap();
        assert_eq!((later.output().len(), later.deleted().len()), (0, 1));
    });
}

#[test]
fn one_client_serves_async_tasks_and_blocking_calls_at_once() {
    let server = crate::serve::<R>();
    let client: Client<R> = server.builder().build().unwrap();
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()
        .unwrap();
    let task = runtime.spawn(async move {
        let created = client.create(&person("Smith", "1")).await?;
        assert_eq!(client.read::<Patient>(id(&created)).wait()?, created);
        let mut results = client.search::<Patient>().stream();
        assert_eq!(*results.next().await.unwrap()?, created);
        Ok::<_, fhir_client::Error>(results.next().await.is_none())
    });
    assert!(runtime.block_on(task).unwrap().unwrap());
}
