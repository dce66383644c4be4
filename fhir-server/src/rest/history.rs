//! The history of a resource, of a type and of the whole store.

use axum::http::StatusCode;

use super::Context;
use super::paging::{Paging, Total};
use super::reply::{Reply, etag, status_line};
use super::request::Request;
use super::view::View;
use crate::failure::{Failure, Result};
use crate::json::Object;
use crate::search::date::Span;
use crate::store::{History, Reader, Version};

pub(super) fn perform(
    cx: Context<'_>,
    reader: Reader<'_>,
    resource_type: Option<&str>,
    id: Option<&str>,
    request: &Request<'_>,
) -> Result<Reply> {
    let mut query = request.query.clone();
    let mut paging = Paging::take(cx, reader, &mut query)?;
    let view = View::take(&mut query, resource_type)?;
    if view == View::Count {
        (paging.size, paging.total) = (0, Total::Accurate);
    }
    let mut history = History {
        resource_type,
        id,
        range: (0, paging.snapshot.0),
        descending: true,
    };
    if let Some(text) = query.take("_since")? {
        let since = Span::parse_query(&text)
            .ok_or_else(|| Failure::bad_value("_since", &text, "an instant"))?;
        history.range.0 = reader.first_since(since.at_or_after())?;
        paging.kept.0.push(("_since".into(), text));
    }
    if let Some(text) = query.take("_sort")? {
        history.descending = match text.as_str() {
            "-_lastUpdated" | "none" => true,
            "_lastUpdated" => false,
            _ => {
                return Err(Failure::bad_value(
                    "_sort",
                    &text,
                    "_lastUpdated, -_lastUpdated or none",
                ));
            }
        };
        paging.kept.0.push(("_sort".into(), text));
    }
    query.finish("a history", request.prefer)?;
    if let (Some(resource_type), Some(id)) = (resource_type, id)
        && reader.current(resource_type, id)?.is_none()
    {
        return Err(Failure::not_found(format!(
            "{resource_type}/{id} does not exist"
        )));
    }

    let total = paging.total(None, |limit| reader.history_size(&history, limit))?;
    match paging.position {
        0 => {}
        last if history.descending => history.range.1 = history.range.1.min(last - 1),
        last => history.range.0 = history.range.0.max(last.saturating_add(1)),
    }
    let found = reader.history(&history, paging.size.saturating_add(1))?;
    let versions = paging.load(cx, reader, &found)?;
    let next = versions
        .last()
        .filter(|_| found.len() > versions.len())
        .map(|last| last.sequence);
    let entries: Vec<String> = versions
        .into_iter()
        .map(|version| entry(cx, &view, version))
        .collect::<Result<_>>()?;
    let url: Vec<&str> = [Some(cx.base), resource_type, id, Some("_history")]
        .into_iter()
        .flatten()
        .collect();
    Ok(Reply::resource(paging.bundle(
        "history",
        &url.join("/"),
        total,
        next,
        &entries,
    )))
}

fn entry(cx: Context<'_>, view: &View, version: Version) -> Result<String> {
    let Version {
        resource_type,
        id,
        number,
        updated,
        method,
        status,
        body,
        ..
    } = version;
    let path = format!("{resource_type}/{id}");
    let request = Object::new().text("method", &method).text(
        "url",
        if method == "POST" {
            &resource_type
        } else {
            &path
        },
    );
    let response = Object::new()
        .text(
            "status",
            &status_line(StatusCode::from_u16(status).unwrap_or_default()),
        )
        .text("etag", &etag(number))
        .text("lastModified", &updated.to_fhir());
    Ok(Object::new()
        .text("fullUrl", &format!("{}/{path}", cx.base))
        .optional_raw(
            "resource",
            body.map(|json| view.show(&resource_type, json, true))
                .transpose()?,
        )
        .object("request", request)
        .object("response", response)
        .finish())
}
