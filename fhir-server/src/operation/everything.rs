//! `$everything`: the record of a Patient, an Encounter or a Group's patients, and what it refers to.

use std::collections::BTreeSet;

use fhir_core::search::escape;

use super::arguments::Arguments;
use crate::access::Reader;
use crate::failure::{Failure, Result};
use crate::rest::lookups::Lookups;
use crate::rest::paging::Paging;
use crate::rest::read::fetch;
use crate::rest::reply::Reply;
use crate::rest::request::{Query, Request};
use crate::rest::{Context, search};
use crate::search::compartment::Records;
use crate::search::criterion::Situation;
use crate::search::filter::{Filter, Order, Selection, Types};
use crate::search::query::Search;
use crate::search::reference::Literal;

pub(crate) fn perform(
    cx: Context<'_>,
    reader: Reader<'_>,
    resource_type: &'static str,
    id: &str,
    request: &Request<'_>,
) -> Result<Reply> {
    let mut query = Arguments::read(cx, request)?.rest();
    let mut paging = Paging::of_feed(cx, reader, request, &mut query, None)?;
    paging
        .kept
        .0
        .extend(query.only(&["_type", "_since", "start", "end"]));
    let (owner, ids) = match resource_type {
        "Group" => ("Patient", members(cx, reader, id)?),
        _ => {
            fetch(reader, resource_type, id, None).map(|_| (resource_type, vec![id.to_owned()]))?
        }
    };
    let mut types = Types::new();
    for name in query
        .take_all("_type")
        .iter()
        .flat_map(|list| list.split(','))
    {
        let known = cx.catalog().served_type(name.trim());
        types.push(known.ok_or_else(|| Failure::bad_value("_type", name, "a resource type"))?);
    }
    let searched = if types.is_empty() {
        &cx.catalog().served
    } else {
        &types
    };
    let mut filters = vec![Records::whole(cx.catalog(), owner, Some(&ids)).with_support(searched)];
    let lookups = Lookups::new(cx, reader, &paging.snapshot);
    for (name, parameter, prefix) in [
        ("_since", "_lastUpdated", "ge"),
        ("start", "date", "ge"),
        ("end", "date", "le"),
    ] {
        if let Some(text) = query.take(name)? {
            Query(vec![(name.into(), text.clone())]).take_time(name)?;
            let value = format!("{prefix}{}", escape(&text));
            filters.push(if_dated(
                lookups.situation(paging.started),
                searched,
                parameter,
                &value,
            )?);
        }
    }
    query.finish("$everything", request.prefer)?;
    let selection = Selection {
        types: Some(types).filter(|types| !types.is_empty()),
        filters,
        order: Order::Written { descending: false },
    };
    let url = format!("{}/{resource_type}/{id}/$everything", cx.base);
    search::answer(cx, reader, &paging, (&selection, &[]), &url)
}

/// Passes what meets a criterion on a date, and what has no such date. A guideline's date of
/// publication is not one of care, so only the parameter that clinical types share counts.
fn if_dated(at: Situation<'_>, types: &[&'static str], name: &str, value: &str) -> Result<Filter> {
    let mut dated = types.to_vec();
    dated.retain(|own| {
        let definition = at
            .catalog
            .find(own, name)
            .map(|parameter| &parameter.definition);
        definition.is_some_and(|one| one.is_common() || one.url.ends_with("/clinical-date"))
    });
    if dated.is_empty() {
        return Ok(Filter::All(Vec::new()));
    }
    let missing = Search::filter(at, &dated, &format!("{name}:missing"), "true")?;
    Ok(Filter::Any(vec![
        missing,
        Search::filter(at, &dated, name, value)?,
    ]))
}

/// The ids of the patients that are active members of a Group, or of a Group in it.
pub(super) fn members(cx: Context<'_>, reader: Reader<'_>, group: &str) -> Result<Vec<String>> {
    let (mut patients, mut seen) = (BTreeSet::new(), BTreeSet::from([group.to_owned()]));
    let mut pending = vec![group.to_owned()];
    while let Some(id) = pending.pop() {
        let (resource, _) = cx.stored(&fetch(reader, "Group", &id, None)?.1)?;
        let node = resource.node();
        if node.get("member").is_none() && node.get("characteristic").is_some() {
            let message = format!("Group/{id} describes its members and does not list them");
            return Err(Failure::unprocessable("not-supported", message));
        }
        for member in node.all("member") {
            let is_active = member
                .get("inactive")
                .and_then(|flag| flag.text())
                .is_none_or(|flag| flag != "true");
            let reference = member
                .get("entity")
                .and_then(|entity| entity.get_str("reference"));
            let url = reference.and_then(|text| Literal::parse(cx.catalog(), text));
            match url.filter(|url| is_active && url.is_local(cx.base)) {
                Some(url) if url.resource_type == "Patient" => patients.extend([url.id.to_owned()]),
                Some(url) if url.resource_type == "Group" && seen.insert(url.id.into()) => {
                    pending.push(url.id.into())
                }
                _ => {}
            }
        }
    }
    Ok(patients.into_iter().collect())
}
