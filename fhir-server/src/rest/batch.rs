//! `POST /`, and the batch, whose entries succeed or fail one by one.

use std::collections::HashSet;

use fhir_resources::ResourceExt;

use super::entry::{Entry, Envelope};
use super::reply::Reply;
use super::request::Request;
use super::route::Route;
use super::write::Write;
use super::{Context, transaction};
use crate::failure::{Failure, Result, quoted};
use crate::json::Object;

pub(super) fn perform(cx: Context<'_>, request: &Request<'_>) -> Result<Reply> {
    const MAX_ENTRIES: usize = 100_000;
    let envelope = Envelope::parse(request.body)?;
    if envelope.entry.len() > MAX_ENTRIES {
        return Err(Failure::too_costly(format!(
            "A Bundle may have {MAX_ENTRIES} entries"
        )));
    }
    let entries = envelope
        .entry
        .iter()
        .map(|json| Entry::parse(json, cx.base, request.prefer));
    let answers = if envelope.r#type == "batch" {
        batch(cx, entries.collect())
    } else {
        let entries = entries
            .enumerate()
            .map(|(index, entry)| entry.map_err(|failure| failure.in_entry(index)));
        transaction::perform(cx, &entries.collect::<Result<Vec<_>>>()?)?
    };
    let bundle = Object::resource("Bundle").text("type", &format!("{}-response", envelope.r#type));
    Ok(Reply::resource(bundle.list("entry", answers).finish()))
}

/// Refuses a further read once a response holds twice the body limit.
pub(super) fn check_room(cx: Context<'_>, bytes: usize) -> Result<()> {
    if bytes / 2 > cx.service.options.max_body_bytes {
        return Err(Failure::too_costly(
            "The response is too large. Send fewer entries",
        ));
    }
    Ok(())
}

fn batch(cx: Context<'_>, entries: Vec<Result<Entry<'_>>>) -> Vec<String> {
    let full_urls = entries
        .iter()
        .flatten()
        .filter_map(|entry| entry.full_url.clone());
    let temporary: HashSet<String> = full_urls.filter(|url| url.starts_with("urn:")).collect();
    let mut bytes = 0;
    let answer = |(index, entry): (usize, Result<Entry<'_>>)| {
        let answer = entry.and_then(|entry| {
            Ok(Entry::answer(
                &entry.method,
                one(cx, &entry, &temporary, bytes)?,
            ))
        });
        let answer =
            answer.unwrap_or_else(|failure| Entry::answer("", failure.in_entry(index).into()));
        bytes += answer.len();
        answer
    };
    entries.into_iter().enumerate().map(answer).collect()
}

fn one(
    cx: Context<'_>,
    entry: &Entry<'_>,
    temporary: &HashSet<String>,
    bytes: usize,
) -> Result<Reply> {
    cx.check_time()?;
    let target = match entry.route()? {
        Route::Write(target) => target,
        route => {
            return check_room(cx, bytes).and_then(|()| super::perform(cx, route, &entry.request));
        }
    };
    let mut write = Write::new(target, &entry.request)?;
    let mut dependency = None;
    if let Some(resource) = write.referrer().filter(|_| !temporary.is_empty()) {
        resource.rewrite_references(|reference| {
            if temporary.contains(reference) {
                dependency = Some(quoted(reference));
            }
            None
        });
    }
    match dependency {
        Some(url) => Err(Failure::invalid(format!(
            "{url} refers to an entry, which only a transaction can resolve"
        ))),
        None => write.perform(cx),
    }
}
