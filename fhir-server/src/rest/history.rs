//! The history of a resource, of a type and of the whole store.

use axum::http::StatusCode;

use super::Context;
use super::paging::Paging;
use super::reply::{Reply, etag, status_line};
use super::request::Request;
use super::view::View;
use crate::access::Reader;
use crate::failure::{Failure, Result};
use crate::json::Object;
use crate::store::{History, Version};

pub(super) fn perform(
    cx: Context<'_>,
    reader: Reader<'_>,
    resource_type: Option<&str>,
    id: Option<&str>,
    request: &Request<'_>,
) -> Result<Reply> {
    let mut query = request.query.clone();
    let mut paging = Paging::of_feed(cx, reader, request, &mut query, resource_type)?;
    paging.kept.0.extend(query.only(&["_since", "_at"]));
    let since = query.take_time("_since")?;
    let first = since.map_or(Ok(0), |since| reader.first_since(since.at_or_after()))?;
    let mut history = History {
        resource_type,
        id,
        snapshot: &paging.snapshot,
        range: (first, paging.snapshot.last),
        at: query
            .take_time("_at")?
            .map(|span| (span.at_or_after(), span.end())),
        among: None,
        descending: true,
    };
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

    let mut page = paging.page(cx, reader, false, |cursor, limit| {
        let mut part = History {
            descending: history.descending != cursor.is_backward,
            ..history
        };
        match cursor.position {
            0 => {}
            last if part.descending => part.range.1 = part.range.1.min(last - 1),
            last => part.range.0 = part.range.0.max(last.saturating_add(1)),
        }
        reader.history(&part, limit)
    })?;
    let total = paging.total(&page, |limit| reader.history_size(&history, limit))?;
    let entries = page
        .versions
        .drain(..)
        .map(|version| entry(cx, &paging.view, version));
    let entries = entries.collect::<Result<_>>()?;
    let url: Vec<&str> = [Some(cx.base), resource_type, id, Some("_history")]
        .into_iter()
        .flatten()
        .collect();
    paging
        .bundle(cx, ("history", &url.join("/")), total, &page, entries)
        .map(Reply::resource)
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
            body.map(|json| view.show(cx, &resource_type, json, true))
                .transpose()?,
        )
        .object("request", request)
        .object("response", response)
        .finish())
}
