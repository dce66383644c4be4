//! Views of SQL on FHIR, from ViewDefinitions and from structs. HL7's own tests run in the step `views` of CI.

mod checking;
mod derive;
mod keys;
mod reading;
mod rows;
mod skipping;

use fhir_resources::prelude::*;
use fhir_resources::r5::Resource;
use fhir_resources::view::{Rows, View};
use serde_json::{Value, json};

fn view(resource: &str, select: Value) -> View<R5> {
    View::from_json(&json!({"resource": resource, "select": select}).to_string()).unwrap()
}

/// A view with a collection for each path.
fn collections(resource: &str, paths: &[&str]) -> View<R5> {
    let column =
        |(index, path)| json!({"name": format!("c{index}"), "path": path, "collection": true});
    view(
        resource,
        json!([{"column": Vec::from_iter(paths.iter().enumerate().map(column))}]),
    )
}

/// The cells of each row as JSON, with spaces between.
fn shown(rows: &Rows<'_>) -> Vec<String> {
    let line = |row: fhir_resources::view::Row<'_>| {
        Vec::from_iter(row.cells().map(|cell| cell.to_json())).join(" ")
    };
    rows.iter().map(line).collect()
}

/// The rows, which must be the same from the text, of which only a part is read, and from the whole value.
#[track_caller]
fn rows(view: &View<R5>, resource: &impl ToString) -> Vec<String> {
    let text = resource.to_string();
    let whole = shown(&view.rows(&Resource::from_json(&text).unwrap()).unwrap());
    assert_eq!(
        shown(&view.rows_from_json(&text).unwrap()),
        whole,
        "{view:?}"
    );
    whole
}
