//! Between JSON and the typed model.

use axum::http::StatusCode;
use fhir_core::unstable::model::{Node, ReleaseTable, ReleaseTables, Value};
use fhir_resources::r5::Resource;
use fhir_resources::{FhirType, Issue, Path, R5, Report, Severity};

use crate::failure::{Failure, Result, quoted};
use crate::instant::Instant;

pub(crate) fn table() -> &'static ReleaseTable {
    R5::table()
}

pub(crate) fn node(resource: &Resource) -> Node<'_> {
    resource.node()
}

pub(crate) fn text(body: &[u8]) -> Result<&str> {
    if body.is_empty() {
        return Err(Failure::new(
            StatusCode::BAD_REQUEST,
            "required",
            "A resource is needed, and none was sent",
        ));
    }
    let text = str::from_utf8(body)
        .map_err(|error| Failure::invalid(format!("The body is not UTF-8: {error}")))?;
    Ok(text.strip_prefix('\u{feff}').unwrap_or(text))
}

/// Reads a client's resource. Whatever could not be kept is a 400.
pub(crate) fn received(body: &[u8]) -> Result<Resource> {
    Resource::from_json(text(body)?)
        .map_err(|error| Failure::report(StatusCode::BAD_REQUEST, error.report()))
}

pub(crate) fn expect_type(found: &str, expected: &str) -> Result<()> {
    if found != expected {
        return Err(Failure::invalid(format!(
            "The URL is for {expected}, and the resource is {}",
            quoted(found)
        )));
    }
    Ok(())
}

pub(crate) fn stored(json: &str) -> Result<Resource> {
    Resource::from_json(json).map_err(|_| Failure::internal("a stored resource cannot be read"))
}

/// Sets what the server assigns. Extensions on those elements stay.
pub(crate) fn stamp(resource: &mut Resource, id: &str, number: i64, time: Instant) {
    let mut node = resource.node_mut();
    node.set("id", id);
    node.set("meta.versionId", &number.to_string());
    node.set("meta.lastUpdated", &time.to_fhir());
}

pub(crate) fn success(message: &str) -> Issue {
    Issue::new(
        Severity::Information,
        "success",
        "",
        Path::default(),
        message,
    )
}

pub(crate) fn outcome(issues: impl IntoIterator<Item = Issue>) -> String {
    issues
        .into_iter()
        .collect::<Report>()
        .to_outcome::<R5>()
        .to_json()
}
