//! A transaction: all of its entries or none. It deletes, creates, updates and then reads.

use std::collections::{HashMap, HashSet};

use axum::http::StatusCode;
use fhir_resources::ResourceExt;

use super::Context;
use super::batch::check_room;
use super::entry::Entry;
use super::links::{Links, conditional};
use super::request::Query;
use super::route::{Action, Route};
use super::write::{Place, Write, find_one};
use crate::failure::{Failure, Result, quoted};
use crate::store::Writer;

/// An entry that writes.
struct Step<'a> {
    index: usize,
    entry: &'a Entry<'a>,
    write: Write,
    place: Place,
}

/// Does something for each step in turn, and names the entry if it fails.
fn each<'a>(
    cx: Context<'_>,
    steps: &mut [Step<'a>],
    mut work: impl FnMut(&mut Step<'a>) -> Result<()>,
) -> Result<()> {
    steps.iter_mut().try_for_each(|step| {
        cx.check_time()?;
        work(step).map_err(|failure| failure.in_entry(step.index))
    })
}

/// The entries of the response.
pub(super) fn perform(cx: Context<'_>, entries: &[Entry<'_>]) -> Result<Vec<String>> {
    let (mut steps, mut reads) = (Vec::new(), Vec::new());
    for (index, entry) in entries.iter().enumerate() {
        let in_entry = |failure: Failure| failure.in_entry(index);
        match entry.route().map_err(in_entry)? {
            Route::Write(target) => {
                let write = Write::new(target, &entry.request).map_err(in_entry)?;
                steps.push(Step {
                    index,
                    entry,
                    write,
                    place: Place::Nowhere,
                });
            }
            route => reads.push((index, entry, route)),
        }
    }
    steps.sort_by_key(|step| step.write.action);
    let mut answers = vec![String::new(); entries.len()];
    cx.write(|writer| {
        let mut apply = |step: &mut Step<'_>| {
            answers[step.index] =
                Entry::answer(&step.entry.method, step.write.apply(writer, &step.place)?);
            Ok(())
        };
        let mut identities = Identities::default();
        let deletions = steps.partition_point(|step| step.write.action == Action::Delete);
        let (deletes, stores) = steps.split_at_mut(deletions);
        each(cx, deletes, |step| identities.assign_id(cx, writer, step))?;
        each(cx, deletes, &mut apply)?;
        each(cx, stores, |step| identities.assign_id(cx, writer, step))?;
        identities.links.complete();
        each(cx, stores, |step| match step.write.referrer() {
            Some(resource) => identities
                .links
                .rewrite(resource, step.entry.full_url.as_deref()),
            None => Ok(()),
        })?;
        resolve_conditional_references(cx, writer, &identities.links, stores)?;
        each(cx, stores, |step| step.write.validate(cx))?;
        each(cx, stores, &mut apply)?;
        // Criteria were tried before any entry was stored. Two entries must not have made two matches.
        each(cx, stores, |step| match step.write.criteria.as_mut() {
            Some(criteria) => {
                identities.links.rewrite_query(criteria);
                find_one(cx, writer.reader, step.write.resource_type, criteria).map(drop)
            }
            None => Ok(()),
        })?;
        let mut bytes = 0;
        for &(index, entry, route) in &reads {
            let reply = cx
                .check_time()
                .and(check_room(cx, bytes))
                .and_then(|()| match route {
                    Route::Lookup(lookup) => {
                        super::look_up(cx, writer.reader, lookup, &entry.request)
                    }
                    route => super::perform(cx, route, &entry.request),
                });
            answers[index] = Entry::answer(
                &entry.method,
                reply.map_err(|failure| failure.in_entry(index))?,
            );
            bytes += answers[index].len();
        }
        Ok(())
    })?;
    Ok(answers)
}

/// The resources that the entries so far are about.
#[derive(Default)]
struct Identities {
    links: Links,
    written: HashSet<(&'static str, String)>,
    /// The id that a conditional create will make, by its type and criteria.
    promised: HashMap<(&'static str, Query), String>,
}

impl Identities {
    fn assign_id(
        &mut self,
        cx: Context<'_>,
        writer: &Writer<'_>,
        step: &mut Step<'_>,
    ) -> Result<()> {
        let resource_type = step.write.resource_type;
        if let Some(criteria) = &mut step.write.criteria {
            self.links.rewrite_query(criteria);
        }
        step.place = step.write.locate(cx, writer.reader)?;
        if let (Action::Create, Some(criteria), Place::Write(id)) =
            (step.write.action, &step.write.criteria, &step.place)
        {
            let first = self
                .promised
                .entry((resource_type, criteria.clone()))
                .or_insert_with(|| id.clone());
            if first != id {
                step.place = Place::Found(first.clone());
            }
        }
        if let Place::Write(id) = &step.place
            && !self.written.insert((resource_type, id.clone()))
        {
            return Err(Failure::invalid(format!(
                "Another entry also changes {resource_type}/{id}"
            )));
        }
        match (&step.entry.full_url, &step.write.resource, step.place.id()) {
            (Some(full_url), Some(resource), Some(id)) => self.links.add(full_url, resource, id),
            _ => Ok(()),
        }
    }
}

/// Replaces each `Type?criteria` with the one resource that meets them once the transaction is done.
fn resolve_conditional_references(
    cx: Context<'_>,
    writer: &Writer<'_>,
    links: &Links,
    steps: &mut [Step<'_>],
) -> Result<()> {
    let (mut references, mut types) = (Vec::new(), HashSet::new());
    for step in steps.iter_mut() {
        let Some(resource) = step.write.referrer() else {
            continue;
        };
        resource.rewrite_references(|reference| {
            types.insert(conditional(reference)?.0);
            references.push((step.index, reference.to_owned()));
            None
        });
    }
    if references.is_empty() {
        return Ok(());
    }
    let resolve = |reference: &str| -> Result<Option<String>> {
        let Some((resource_type, criteria)) = conditional(reference) else {
            return Ok(None);
        };
        let mut criteria = Query::parse(criteria.as_bytes())?;
        links.rewrite_query(&mut criteria);
        Ok(find_one(cx, writer.reader, resource_type, &criteria)?
            .map(|id| format!("{resource_type}/{id}")))
    };
    let resolved = writer.rehearse(|| {
        each(cx, steps, |step| {
            match types.contains(step.write.resource_type) {
                true => step
                    .write
                    .validate(cx)
                    .and_then(|()| step.write.apply(writer, &step.place))
                    .map(drop),
                false => Ok(()),
            }
        })?;
        let mut resolved = HashMap::new();
        for (index, reference) in &references {
            if !resolved.contains_key(reference.as_str()) {
                let message = || {
                    format!(
                        "No resource meets the conditional reference {}",
                        quoted(reference)
                    )
                };
                let none = || Failure::new(StatusCode::PRECONDITION_FAILED, "not-found", message());
                let found = cx
                    .check_time()
                    .and_then(|()| resolve(reference)?.ok_or_else(none));
                resolved.insert(
                    reference.as_str(),
                    found.map_err(|failure| failure.in_entry(*index))?,
                );
            }
        }
        Result::<_>::Ok(resolved)
    })?;
    for resource in steps.iter_mut().filter_map(|step| step.write.referrer()) {
        resource.rewrite_references(|reference| resolved.get(reference).cloned());
    }
    Ok(())
}
