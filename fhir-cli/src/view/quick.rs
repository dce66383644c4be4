//! A view whose columns are given on the command line.

use fhir_core::unstable::evaluator::is_sql_name;
use fhir_core::unstable::json::{Json, indent};

use crate::status::Failure;

/// The ViewDefinition for `--column` and `--where`.
pub fn definition(
    resource: &str,
    columns: &[String],
    filters: &[String],
) -> Result<String, Failure> {
    if !is_sql_name(resource) {
        return Err(Failure::new(format!(
            "with --column, the view is a type of resource, such as Patient, not {resource}"
        )));
    }
    let columns = columns
        .iter()
        .enumerate()
        .map(|(index, text)| column(index, text));
    let select = Json::object().with("column", columns.collect::<Result<Json, _>>()?);
    let filters = filters
        .iter()
        .map(|path| Json::object().with("path", path.as_str()));
    let view = Json::object()
        .with("resourceType", "ViewDefinition")
        .with("status", "draft")
        .with("resource", resource)
        .with("select", Json::from_iter([select]))
        .with("where", Json::from_iter(filters));
    Ok(indent(&view.to_string()))
}

/// `[NAME=]PATH[[]]`. A column that has no name is named for the words of its path.
fn column(index: usize, text: &str) -> Result<Json, Failure> {
    let (rest, is_collection) = text
        .strip_suffix("[]")
        .map_or((text, false), |rest| (rest, true));
    let (name, path) = match rest.split_once('=').filter(|(name, _)| is_sql_name(name)) {
        Some((name, path)) if is_literal(path.trim_start()) => {
            return Err(Failure::new(format!(
                "--column {text} could be a comparison or a constant: write `{name} = {path}` with spaces, or `{name}=({path})`"
            )));
        }
        Some((name, path)) => (name.to_owned(), path),
        None => {
            let words = rest.split(|letter: char| !letter.is_ascii_alphanumeric());
            let name = words
                .filter(|word| !word.is_empty())
                .collect::<Vec<_>>()
                .join("_");
            let is_fit = is_sql_name(&name) && name.len() <= 40;
            (
                if is_fit {
                    name
                } else {
                    format!("column_{}", index + 1)
                },
                rest,
            )
        }
    };
    if path.trim().is_empty() {
        return Err(Failure::new(format!(
            "--column needs a path, and `{text}` has none"
        )));
    }
    let column = Json::object().with("name", name).with("path", path);
    Ok(column.with("collection", is_collection.then_some(true)))
}

fn is_literal(path: &str) -> bool {
    let starts_one = |first: char| first.is_ascii_digit() || matches!(first, '\'' | '@');
    path.starts_with(starts_one) || matches!(path, "true" | "false")
}
