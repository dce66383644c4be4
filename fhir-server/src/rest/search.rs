//! The search interaction.

use std::collections::HashSet;

use super::Context;
use super::lookups::Lookups;
use super::paging::{Paging, expired};
use super::reply::Reply;
use super::request::{Query, Request};
use crate::access::Reader;
use crate::failure::{Failure, Result};
use crate::json::Object;
use crate::search::filter::Selection;
use crate::search::include::Include;
use crate::search::query::{Search, Within};
use crate::store::{Scope, Version};

const MAX_INCLUDED: usize = 10_000;
/// About what each value of a search adds to its statement, while that runs.
const TEST_BYTES: usize = 16 << 10;

pub(super) fn perform(
    cx: Context<'_>,
    reader: Reader<'_>,
    within: Within<'_>,
    request: &Request<'_>,
) -> Result<Reply> {
    let mut query = request.query.clone();
    query.0.extend(
        Query::parse(request.body.trim_ascii_end())?
            .without_format()
            .0,
    );
    let mut paging = Paging::take(cx, reader, request, &mut query, within.resource_type)?;
    let sorts = query.take_all("_sort");
    if !sorts.is_empty() {
        query.0.push(("_sort".into(), sorts.join(",")));
    }
    let lookups = Lookups::new(cx, reader, &paging.snapshot);
    let search = Search::parse(
        lookups.situation(paging.started),
        within,
        query.0,
        request.prefer.lenient,
    )?;
    paging.kept.0.splice(..0, search.applied);
    let url = match (within.compartment, within.resource_type) {
        (Some((owner, id)), member) => {
            format!("{}/{owner}/{id}/{}", cx.base, member.unwrap_or("*"))
        }
        (None, Some(resource_type)) => format!("{}/{resource_type}", cx.base),
        (None, None) => format!("{}/", cx.base),
    };
    answer(
        cx,
        reader,
        &paging,
        (&search.selection, &search.includes),
        &url,
    )
}

/// One page of a selection, as a Bundle whose links start with `url`.
pub(crate) fn answer(
    cx: Context<'_>,
    reader: Reader<'_>,
    paging: &Paging,
    (selection, includes): (&Selection, &[Include]),
    url: &str,
) -> Result<Reply> {
    if !reader.can_search(&paging.snapshot)?
        || (paging.is_later && reader.has_lost_since(&paging.snapshot)?)
    {
        return Err(expired());
    }
    let scope = Scope {
        snapshot: &paging.snapshot,
        base: cx.base,
    };
    let selection = reader.restrict(selection)?;
    cx.memory.reach(selection.tests() * TEST_BYTES)?;
    let plan = reader.plan(scope, &selection)?;
    let mut page = paging.page(cx, reader, plan.is_sorted(), |cursor, limit| {
        Ok(plan.page(cursor, limit)?)
    })?;
    let total = paging.total(&page, |limit| Ok(plan.size(limit)?))?;
    let included = included(cx, reader, scope, includes, &page.versions)?;
    let mut entries = Vec::new();
    for (versions, mode) in [
        (std::mem::take(&mut page.versions), "match"),
        (included, "include"),
    ] {
        for Version {
            resource_type,
            id,
            body,
            ..
        } in versions
        {
            let json = body
                .map(|json| paging.view.show(cx, &resource_type, json, mode == "match"))
                .transpose()?;
            let entry = Object::new().text("fullUrl", &format!("{}/{resource_type}/{id}", cx.base));
            entries.push(
                entry
                    .optional_raw("resource", json)
                    .object("search", Object::new().text("mode", mode))
                    .finish(),
            );
        }
    }
    paging
        .bundle(cx, ("searchset", url), total, &page, entries)
        .map(Reply::resource)
}

/// What the includes add to a page. Too much is an error, since a part would pass for the whole.
fn included(
    cx: Context<'_>,
    reader: Reader<'_>,
    scope: Scope<'_>,
    includes: &[Include],
    matches: &[Version],
) -> Result<Vec<Version>> {
    let too_much = || {
        Failure::too_costly(
            "This page would include too many resources. Lower _count, or search for them",
        )
    };
    let mut seen: HashSet<i64> = matches.iter().map(|version| version.sequence).collect();
    let (mut included, mut bytes) = (Vec::<Version>::new(), 0);
    // `None` in the first round, which starts from the matches; then what the last round added.
    let mut fresh = None;
    loop {
        let (starts, before) = (
            fresh.map_or(matches, |from| &included[from..]),
            included.len(),
        );
        let mut found = Vec::new();
        for include in includes
            .iter()
            .filter(|include| fresh.is_none() || include.iterate)
        {
            let fits = |version: &&Version| {
                include
                    .near_type
                    .is_none_or(|name| name == version.resource_type)
            };
            let from: Vec<i64> = starts
                .iter()
                .filter(fits)
                .map(|version| version.sequence)
                .collect();
            let linked =
                reader.linked(scope, &include.link, &from, MAX_INCLUDED + seen.len() + 1)?;
            found.extend(linked.into_iter().filter(|sequence| seen.insert(*sequence)));
            if before + found.len() > MAX_INCLUDED {
                return Err(too_much());
            }
        }
        if found.is_empty() {
            return Ok(included);
        }
        for version in reader.each_at(&found) {
            let Some(version) = version? else { continue };
            bytes += version.size();
            if bytes > cx.service.options.max_body_bytes {
                return Err(too_much());
            }
            cx.memory.add(2 * version.size())?;
            included.push(version);
        }
        cx.check_time()?;
        fresh = Some(before);
    }
}
