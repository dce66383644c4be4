//! That no route is left out of the test of a patient's token, and none gets at the store unjudged.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use fhir_core::unstable::model::ReleaseTables;
use fhir_core::unstable::terminology::operations::Operation;
use fhir_resources::R5;

use crate::rest::route::{Action, ExportStep, Level, Lookup, Route, Target};
use crate::search::catalog::Catalog;
use crate::search::query::Within;

#[path = "../../tests/http/smart/cases.rs"]
mod cases;

/// Names each kind of route. A new variant does not compile until it is listed, and then needs a case.
macro_rules! kinds {
    ($($pattern:pat,)*) => {
        const KINDS: &[&str] = &[$(stringify!($pattern)),*];

        fn kind(route: Route<'_>) -> &'static str {
            match route {
                $($pattern => stringify!($pattern),)*
            }
        }
    };
}

kinds! {
    Route::Methods(_),
    Route::Capabilities,
    Route::Discovery,
    Route::Health,
    Route::Metrics,
    Route::Bundle,
    Route::Lookup(Lookup::Read(_, _, None)),
    Route::Lookup(Lookup::Read(_, _, Some(_))),
    Route::Lookup(Lookup::Search(Within { resource_type: None, compartment: None })),
    Route::Lookup(Lookup::Search(Within { resource_type: Some(_), compartment: None })),
    Route::Lookup(Lookup::Search(Within { resource_type: None, compartment: Some(_) })),
    Route::Lookup(Lookup::Search(Within { resource_type: Some(_), compartment: Some(_) })),
    Route::Lookup(Lookup::History(None, _)),
    Route::Lookup(Lookup::History(Some(_), None)),
    Route::Lookup(Lookup::History(Some(_), Some(_))),
    Route::Lookup(Lookup::Meta(None, ..)),
    Route::Lookup(Lookup::Meta(Some(_), None, _)),
    Route::Lookup(Lookup::Meta(Some(_), Some(_), None)),
    Route::Lookup(Lookup::Meta(Some(_), Some(_), Some(_))),
    Route::Lookup(Lookup::Everything(..)),
    Route::Lookup(Lookup::Terminology(_, None)),
    Route::Lookup(Lookup::Terminology(_, Some(_))),
    Route::Lookup(Lookup::Diff),
    Route::Write(Target { action: Action::Create, .. }),
    Route::Write(Target { action: Action::Update, id: None, .. }),
    Route::Write(Target { action: Action::Update, id: Some(_), .. }),
    Route::Write(Target { action: Action::Patch, id: None, .. }),
    Route::Write(Target { action: Action::Patch, id: Some(_), .. }),
    Route::Write(Target { action: Action::Delete, id: None, .. }),
    Route::Write(Target { action: Action::Delete, id: Some(_), .. }),
    Route::Write(Target { action: Action::AddLabels, .. }),
    Route::Write(Target { action: Action::DeleteLabels, .. }),
    Route::Validate(_, None),
    Route::Validate(_, Some(_)),
    Route::Export(ExportStep::Start(Level::System)),
    Route::Export(ExportStep::Start(Level::Patients)),
    Route::Export(ExportStep::Start(Level::Patient(_))),
    Route::Export(ExportStep::Start(Level::Group(_))),
    Route::Export(ExportStep::Status(_)),
    Route::Export(ExportStep::Cancel(_)),
    Route::Export(ExportStep::File(..)),
    Route::Erase(..),
    Route::Reindex,
    Route::ReindexStatus,
}

/// The method and the path of each case.
fn requests() -> impl Iterator<Item = (&'static str, &'static str)> {
    let without_query = |case: &cases::Case| case.0.split('?').next()?.split_once(' ');
    cases::CASES.iter().filter_map(without_query)
}

#[test]
fn every_route_has_a_case_with_a_patients_token() {
    let catalog = Catalog::new(R5::table(), &[]);
    let parse = |(method, path)| kind(crate::rest::any_route(&catalog, method, path).unwrap());
    let covered: BTreeSet<&str> = requests().map(parse).collect();
    let missing = Vec::from_iter(KINDS.iter().filter(|one| !covered.contains(*one)));
    assert!(missing.is_empty(), "cases.rs has no case for {missing:#?}");
}

/// A new path can also lead to a kind of route that there is already.
#[test]
fn every_name_in_a_path_has_a_case_with_a_patients_token() {
    let covered: BTreeSet<&str> = requests().flat_map(|(_, path)| path.split('/')).collect();
    let lines = include_str!("../rest/route.rs")
        .lines()
        .map(str::trim_start);
    let patterns = lines
        .filter(|line| line.starts_with('['))
        .filter_map(|line| line.split("=>").next());
    let mut names: Vec<String> = patterns
        .flat_map(|pattern| pattern.split('"').skip(1).step_by(2).map(String::from))
        .collect();
    assert!(names.iter().any(|name| name == "$everything"));
    names.extend(Operation::ALL.iter().map(|(_, _, name)| format!("${name}")));
    names.retain(|name| !covered.contains(name.as_str()));
    assert!(names.is_empty(), "cases.rs has no case for {names:?}");
}

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| {
            if path.is_dir() {
                sources(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

#[test]
fn no_route_that_gives_or_takes_content_holds_the_store_itself() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut holders = BTreeSet::new();
    for path in ["http", "operation", "rest", "search"]
        .iter()
        .flat_map(|name| sources(&root.join(name)))
    {
        let text = std::fs::read_to_string(&path).unwrap();
        let uses = text
            .match_indices(".store")
            .map(|(at, found)| &text[at + found.len()..]);
        let is_field =
            |rest: &&str| !rest.starts_with(|next: char| next.is_alphanumeric() || next == '_');
        // These read and change no resource, and the last is an atomic's method.
        let harmless = [".scrub(", ".is_concurrent(", ".is_in_process(", "("];
        if uses
            .filter(is_field)
            .any(|rest| !harmless.iter().any(|call| rest.starts_with(call)))
        {
            holders.insert(path.strip_prefix(&root).unwrap().to_owned());
        }
    }
    assert_eq!(Vec::from_iter(holders), [Path::new("operation/reindex.rs")]);
}
