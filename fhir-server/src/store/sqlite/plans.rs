//! The plans of queries, by the number of SQLite's steps, which unlike their time is exact.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};

use fhir_core::unstable::model::{ReleaseTables, Value};
use fhir_resources::{FhirType, R5, r5};

use super::Sqlite;
use super::session::Transaction;
use crate::failure;
use crate::instant::Instant;
use crate::rest::request::Query;
use crate::search::catalog::Catalog;
use crate::search::criterion::{Codes, Knowledge, Situation};
use crate::search::extract::extract;
use crate::search::filter::{Link, Order, Selection};
use crate::search::query::{Search, Within};
use crate::store::{Change, Claims, Cursor, History, Reader, Result, Scope, Store, Writer};

static CATALOG: LazyLock<Catalog> = LazyLock::new(|| Catalog::new(R5::table(), &[]));

/// For searches that look nothing up.
struct Unasked;

impl Knowledge for Unasked {
    fn base(&self) -> &str {
        "http://localhost"
    }

    fn units(&self, _: &str) -> failure::Result<Vec<String>> {
        unreachable!()
    }

    fn codes(&self, _: Codes<'_>) -> failure::Result<Vec<(String, String)>> {
        unreachable!()
    }

    fn hierarchy(&self, _: &Link, _: &'static str, _: &str) -> failure::Result<Vec<String>> {
        unreachable!()
    }
}

const SEARCHES: [&str; 16] = [
    "Observation?_lastUpdated=gt2020&_lastUpdated=lt2999&_id=7",
    "Observation?date=gt2199-01-01,1007",
    "Observation?value-quantity=gt1200,7",
    "Observation?patient._has:Observation:subject:value-quantity=7",
    "Patient?_id=7",
    "Patient?family=n7x",
    "Patient?_has:Observation:subject:value-quantity=7",
    "Patient?_id=7&_revinclude=Observation:subject",
    "Observation?status=final&subject=Patient/7&_include=Observation:subject",
    "Observation?subject=7&_sort=-date",
    "Observation?patient.family=n7x",
    "Observation?_id=7&patient.gender:not=male",
    "Observation?date=ge1007&date=lt1009",
    "Observation?value-quantity=gt6&value-quantity=le8",
    "Observation?status=final",
    "Observation?date=gt1000&_sort=-_lastUpdated",
];

fn put(writer: &Writer<'_>, resource_type: &str, id: &str, content: &str) -> Result<()> {
    let json = format!(r#"{{"resourceType":"{resource_type}","id":"{id}",{content}}}"#);
    let (entry, _) = extract(&CATALOG, r5::Resource::from_json(&json).unwrap().node());
    let change = Change {
        resource_type,
        id,
        previous: None,
        number: 1,
        method: "PUT",
        status: 201,
        content: Some((json, &entry)),
    };
    writer.append(change).map(drop)
}

fn empty(folder: &tempfile::TempDir) -> Sqlite {
    let store = Sqlite::open(&folder.path().join("db"), "5.0.0").unwrap();
    <dyn Store>::write(&store, None, &Claims::default(), |writer| {
        writer.reset_index()
    })
    .unwrap();
    store
}

fn add(store: &(dyn Store + 'static), numbers: Range<usize>) -> Result<()> {
    store.write(None, &Claims::default(), |writer| {
        for n in numbers.clone() {
            let (id, year) = (n.to_string(), 1000 + n);
            let patient = format!(r#""name":[{{"family":"N{n}x"}}]"#);
            let observation = format!(
                r#""status":"final","subject":{{"reference":"Patient/{n}"}},"effectiveDateTime":"{year}-05-01","valueQuantity":{{"value":{n}}}"#
            );
            put(writer, "Patient", &id, &patient)?;
            put(writer, "Observation", &id, &observation)?;
        }
        Ok(())
    })
}

fn steps(store: &Sqlite, work: impl FnOnce(Reader<'_>) -> Result<()>) -> u64 {
    let count = Arc::new(AtomicU64::new(0));
    let counter = Arc::clone(&count);
    let connection = super::lock(&store.idle_readers).pop();
    let connection = connection.unwrap_or_else(|| super::connect(&store.path).unwrap());
    let step = move || counter.fetch_add(1, Ordering::Relaxed) == u64::MAX;
    connection.progress_handler(1, Some(step));
    let mut session = Transaction::new(&connection, None, &store.is_pressed);
    session.is_interruptible = false;
    work(Reader { session: &session }).unwrap();
    super::lock(&store.idle_readers).push(connection);
    count.load(Ordering::Relaxed)
}

fn search(reader: Reader<'_>, url: &'static str) -> Result<()> {
    let (name, query) = url.split_once('?').unwrap();
    let within = Within {
        resource_type: Some(name),
        compartment: None,
    };
    let search = Search::parse(
        Situation {
            catalog: &CATALOG,
            knowledge: &Unasked,
            now: Instant::now(),
            links: 0,
        },
        within,
        Query::parse(query.as_bytes()).unwrap().0,
        false,
    )
    .unwrap();
    let scope = Scope {
        snapshot: &reader.snapshot()?,
        base: "",
    };
    let plan = reader.plan(scope, &search.selection)?;
    let page = plan.page(Cursor::default(), 10)?;
    assert!(!page.is_empty() && plan.size(100)? > 0, "{url}");
    for include in &search.includes {
        assert_eq!(
            reader.linked(scope, &include.link, &page, 10)?.len(),
            1,
            "{url}"
        );
    }
    Ok(())
}

fn read_and_list(reader: Reader<'_>) -> Result<()> {
    assert!(reader.current("Patient", "7")?.is_some());
    for (resource_type, id) in [
        (None, None),
        (Some("Patient"), None),
        (Some("Patient"), Some("7")),
    ] {
        let history = History {
            resource_type,
            id,
            snapshot: &reader.snapshot()?,
            at: None,
            range: (0, i64::MAX),
            among: None,
            descending: true,
        };
        assert!(
            !reader.history(&history, 10)?.is_empty() && reader.history_size(&history, 100)? > 0
        );
    }
    Ok(())
}

#[test]
fn the_work_of_an_indexed_search_does_not_grow_with_the_store() {
    let folder = tempfile::tempdir().unwrap();
    let store = empty(&folder);
    let measure = || {
        let searches = SEARCHES.map(|url| (url, steps(&store, |reader| search(reader, url))));
        [
            &searches[..],
            &[("read and history", steps(&store, read_and_list))],
        ]
        .concat()
    };
    add(&store, 0..600).unwrap();
    // The first run also prepares the statements.
    measure();
    let few = measure();
    add(&store, 600..1200).unwrap();
    let grown: Vec<_> = few
        .iter()
        .zip(measure())
        .filter(|(few, many)| many.1 > few.1 + few.1 / 5)
        .collect();
    assert!(grown.is_empty(), "{grown:#?}");
}

/// The steps that it takes to count the one Provenance of a patient, which has so many targets.
fn steps_for_provenance(targets: usize) -> u64 {
    let folder = tempfile::tempdir().unwrap();
    let store = empty(&folder);
    <dyn Store>::write(&store, None, &Claims::default(), |writer| {
        let mut references = Vec::new();
        for id in (0..targets).map(|n| n.to_string()) {
            let subject = r#""subject":{"reference":"Patient/a"}"#;
            put(writer, "Observation", &id, subject)?;
            references.push(format!(r#"{{"reference":"Observation/{id}"}}"#));
        }
        let content = format!(r#""target":[{}]"#, references.join(","));
        put(writer, "Provenance", "all", &content)
    })
    .unwrap();
    let selection = Selection {
        types: Some(vec!["Provenance"]),
        filters: vec![CATALOG.ownership().filter(&CATALOG, &["Provenance"], "a")],
        order: Order::Written { descending: false },
    };
    steps(&store, |reader| {
        let snapshot = &reader.snapshot()?;
        let plan = reader.plan(Scope { snapshot, base: "" }, &selection)?;
        assert_eq!(plan.size(10)?, 1);
        Ok(())
    })
}

#[test]
fn a_provenance_is_judged_once_and_not_once_for_each_target() {
    let [few, many] = [30, 120].map(steps_for_provenance);
    assert!(many < 5 * few, "{few} and {many}");
}
