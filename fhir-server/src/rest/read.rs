//! Read and version read.

use axum::http::StatusCode;

use super::reply::{Content, Reply};
use super::request::{Request, names_version};
use super::view::View;
use super::{Context, binary};
use crate::access::Reader;
use crate::failure::{Failure, Result, quoted};
use crate::store::Version;

/// A version and its JSON, or a 404 or 410.
pub(crate) fn fetch(
    reader: Reader<'_>,
    resource_type: &str,
    id: &str,
    version: Option<&str>,
) -> Result<(Version, String)> {
    let found = match version.map(|text| {
        text.parse::<i64>()
            .ok()
            .filter(|number| number.to_string() == text)
    }) {
        None => reader.current(resource_type, id)?,
        Some(Some(number)) => reader.version(resource_type, id, number)?,
        Some(None) => None,
    };
    let mut found = found.ok_or_else(|| match version {
        Some(version) => Failure::not_found(format!(
            "{resource_type}/{id} has no version {}",
            quoted(version)
        )),
        None => Failure::not_found(format!("{resource_type}/{id} does not exist")),
    })?;
    match found.body.take() {
        Some(json) => Ok((found, json)),
        None => {
            let message = format!(
                "{resource_type}/{id} was deleted in version {}",
                found.number
            );
            Err(Failure::new(StatusCode::GONE, "deleted", message))
        }
    }
}

pub(super) fn perform(
    cx: Context<'_>,
    reader: Reader<'_>,
    (resource_type, id, version): (&str, &str, Option<&str>),
    request: &Request<'_>,
) -> Result<Reply> {
    let view = View::take(cx, &mut request.query.clone(), Some(resource_type))?;
    if view == View::Count {
        return Err(Failure::invalid("_summary=count is for searches"));
    }
    let (version, json) = fetch(reader, resource_type, id, version)?;
    cx.memory.add(json.len())?;
    let unchanged = match (
        &request.conditions.if_none_match,
        request.conditions.if_modified_since,
    ) {
        (Some(tags), _) => names_version(tags, version.number),
        (None, Some(since)) => version.updated <= since,
        (None, None) => false,
    };
    let reply = match unchanged {
        true => Reply::new(StatusCode::NOT_MODIFIED, Content::Nothing),
        false if resource_type == "Binary" && request.media.wants_content => {
            binary::content(&json)?
        }
        false => Reply::resource(view.show(cx, resource_type, json, true)?),
    };
    Ok(reply.about(&version))
}
