//! A transaction: all of its entries or none. It deletes, creates, updates and then reads, and its
//! outcome does not depend on the order of its entries.

use std::collections::{HashMap, HashSet};

use axum::http::StatusCode;

use super::batch::check_room;
use super::entry::Entry;
use super::links::{Conditional, Links, Outcomes, Pending, settle};
use super::lookups::find_one;
use super::request::{Query, Request};
use super::route::{Action, Lookup, Route};
use super::write::{Place, Write};
use super::{Context, claims, paging};
use crate::access::{Reader, Writer};
use crate::failure::{Failure, Result, quoted};

/// A transaction with more writes than this does not share a commit with those before it.
const SMALL: usize = 100;

/// A transaction that has lost so many races keeps other writers from its types.
const MOST_RACES: usize = 2;

/// An entry that writes.
struct Step<'a> {
    index: usize,
    entry: &'a Entry<'a>,
    write: Write,
    place: Place,
    has_placeholders: bool,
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

/// The entries of the response. `tries` counts this one.
pub(super) fn perform(cx: Context<'_>, entries: &[Entry<'_>], tries: usize) -> Result<Vec<String>> {
    let (mut steps, mut reads, mut links) = (Vec::new(), Vec::new(), Links::new(cx));
    for (index, entry) in entries.iter().enumerate() {
        let in_entry = |failure: Failure| failure.in_entry(index);
        cx.check_time()?;
        match entry.route(cx).map_err(in_entry)? {
            Route::Write(target) => {
                let write = Write::new(cx, target, &entry.request).map_err(in_entry)?;
                if let Some(full_url) = &entry.full_url {
                    links.add(index, full_url, &write).map_err(in_entry)?;
                }
                steps.push(Step {
                    index,
                    entry,
                    write,
                    place: Place::Nowhere,
                    has_placeholders: false,
                });
            }
            route => reads.push((index, route, entry.request.query.clone())),
        }
    }
    links.complete();
    steps.sort_by_key(|step| step.write.action);
    each(cx, &mut steps, |step| {
        step.has_placeholders =
            links.rewrite(step.index, step.entry.full_url.as_deref(), &mut step.write)?;
        step.write.validate(cx)
    })?;
    let mut answers = vec![String::new(); entries.len()];
    // What needs no view of the store is done before the transaction has its turn.
    let mut lookups = Vec::new();
    for (index, route, mut query) in reads {
        let entry = &entries[index];
        match route {
            Route::Lookup(lookup) => {
                if let Lookup::Search(within) = lookup {
                    links.rewrite_criteria(
                        within.resource_type.unwrap_or_default(),
                        &mut query,
                        None,
                    );
                }
                lookups.push((index, lookup, query));
            }
            route => {
                let reply = super::perform(cx, route, &entry.request)
                    .map_err(|failure| failure.in_entry(index))?;
                answers[index] = Entry::answer(&entry.method, reply);
                cx.memory.add(answers[index].len())?;
            }
        }
    }
    let look_up = |reader: Reader<'_>, outcomes: &Outcomes, answers: &mut [String]| {
        let mut bytes = 0;
        // What is read after settling may be newer, and all entries must see one state.
        let is_feed = |(_, lookup, query): &(_, Lookup<'_>, Query)| {
            matches!(lookup, Lookup::History(..) | Lookup::Everything(..))
                || paging::asks_what_is_new(query)
        };
        if lookups.iter().any(is_feed) {
            reader.settled()?;
        }
        for (index, lookup, query) in &lookups {
            let Entry {
                method, request, ..
            } = &entries[*index];
            let request = Request {
                query: links
                    .settled(query, outcomes)
                    .unwrap_or_else(|| query.clone()),
                conditions: request.conditions.clone(),
                media: Default::default(),
                ..*request
            };
            let reply = cx
                .check_time()
                .and(check_room(cx, bytes))
                .and_then(|()| super::look_up(cx, reader, *lookup, &request));
            answers[*index] =
                Entry::answer(method, reply.map_err(|failure| failure.in_entry(*index))?);
            bytes += answers[*index].len();
        }
        Ok(())
    };
    if steps.is_empty() {
        cx.read(|reader| look_up(reader, &Outcomes::new(), &mut answers))?;
        return Ok(answers);
    }
    let mut claims = claims::of(cx, steps.iter().map(|step| &step.write));
    // A run may have failed for want of room, since the audit can add any number of versions.
    claims.versions <<= 2 * (tries - 1).min(8);
    claims.is_long = steps.len() > SMALL;
    claims.is_exclusive = tries > MOST_RACES;
    if cx.service.options.check_references {
        // A placeholder comes to stand for an entry, or for what a search finds.
        claims.targets.extend(&claims.types);
        for pending in links.pending.values() {
            if let Pending::Search(search) = pending {
                claims.targets.insert(search.resource_type);
            }
        }
    }
    let mut is_spent = false;
    let all = |writer: &Writer<'_>| {
        // A run replaces the placeholders, so the next has to begin from the Bundle.
        if std::mem::replace(
            &mut is_spent,
            steps.iter().any(|step| step.has_placeholders),
        ) {
            return Err(Failure::stale());
        }
        let turn = Turn {
            cx,
            writer,
            links: &links,
        };
        turn.check_fresh(&steps)?;
        // From here on only its own entries can have changed what a patch was worked out from.
        let for_good = |failure| Failure {
            is_stale: false,
            ..failure
        };
        let outcomes = turn.write(&mut steps, &mut answers).map_err(for_good)?;
        look_up(writer.reader, &outcomes, &mut answers)
    };
    cx.write(&claims, all)?;
    Ok(answers)
}

/// A transaction while it writes.
#[derive(Clone, Copy)]
struct Turn<'a> {
    cx: Context<'a>,
    writer: &'a Writer<'a>,
    links: &'a Links<'a>,
}

impl Turn<'_> {
    /// Each patch must still be to the version that it was worked out from.
    fn check_fresh(self, steps: &[Step<'_>]) -> Result<()> {
        let reader = self.writer.reader;
        for Step { entry, write, .. } in steps {
            let Some(basis) = &write.basis else { continue };
            let last = reader.current(write.resource_type, &basis.id)?;
            let criteria = write.criteria.as_ref().map(|_| &entry.request.query);
            write.locate(self.cx, reader, criteria)?;
            if last.is_none_or(|last| last.sequence != basis.sequence) {
                return Err(Failure::stale());
            }
        }
        Ok(())
    }

    fn write(self, steps: &mut [Step<'_>], answers: &mut [String]) -> Result<Outcomes> {
        let Self { cx, writer, links } = self;
        let mut written = HashSet::new();
        let mut claim = |step: &mut Step<'_>| match &step.place {
            Place::Write(id) if !written.insert((step.write.resource_type, id.clone())) => {
                Err(Failure::invalid(format!(
                    "Another entry also changes {}/{id}",
                    step.write.resource_type
                )))
            }
            _ => Ok(()),
        };
        let mut apply = |step: &mut Step<'_>| {
            answers[step.index] = Entry::answer(
                &step.entry.method,
                step.write.apply(cx, writer, &step.place)?,
            );
            Ok(())
        };
        let deletions = steps.partition_point(|step| step.write.action == Action::Delete);
        // A delete's criteria may name an entry that has criteria of its own.
        let waits = |criteria| links.settled(criteria, &Outcomes::new()).is_none();
        let is_entangled = steps[..deletions]
            .iter()
            .flat_map(|step| &step.write.criteria)
            .any(waits);
        self.locate(if is_entangled {
            steps
        } else {
            &mut steps[..deletions]
        })?;
        let (deletes, stores) = steps.split_at_mut(deletions);
        each(cx, deletes, &mut claim)?;
        each(cx, deletes, &mut apply)?;
        let mut outcomes = self.locate(stores)?;
        each(cx, stores, &mut claim)?;
        self.resolve_searches(stores, &mut outcomes)?;
        each(cx, stores, &mut apply)?;
        writer.confirm_naming(|version, failure| {
            let is_its = |step: &&Step<'_>| {
                step.write.resource_type == version.resource_type
                    && step.place.id() == Some(&version.id)
            };
            match stores.iter().find(is_its) {
                Some(step) => failure.in_entry(step.index),
                None => failure,
            }
        })?;
        // Criteria were tried before any entry was stored. Two entries must not have made two matches.
        each(cx, stores, |step| {
            let criteria = step
                .write
                .criteria
                .as_ref()
                .and_then(|own| links.settled(own, &outcomes));
            criteria.map_or(Ok(()), |own| {
                find_one(cx, writer.reader, step.write.resource_type, &own).map(drop)
            })
        })?;
        each(cx, steps, |step| {
            step.write.check_references(cx, writer, &step.place)
        })?;
        Ok(outcomes)
    }

    /// Finds the resource that each step is to, after those that its criteria name.
    fn locate(self, steps: &mut [Step<'_>]) -> Result<Outcomes> {
        let mut placeholders: HashMap<usize, Vec<(&String, &Pending)>> = HashMap::new();
        for (text, pending) in &self.links.pending {
            if let Pending::Entry(index) | Pending::Version(index, _) = pending {
                placeholders
                    .entry(*index)
                    .or_default()
                    .push((text, pending));
            }
        }
        // The id that a conditional create will make, by its type and criteria.
        let mut promised: HashMap<(&str, Query), String> = HashMap::new();
        let (mut outcomes, mut left) = (Outcomes::new(), steps.iter_mut().collect::<Vec<_>>());
        while let Some(first) = left.first().map(|step| step.index) {
            let (count, mut waiting) = (left.len(), Vec::new());
            for step in left {
                self.cx.check_time()?;
                let criteria = step
                    .write
                    .criteria
                    .as_ref()
                    .map(|own| self.links.settled(own, &outcomes));
                if criteria == Some(None) {
                    waiting.push(step);
                    continue;
                }
                let (criteria, resource_type) = (criteria.flatten(), step.write.resource_type);
                let place = step
                    .write
                    .locate(self.cx, self.writer.reader, criteria.as_ref());
                step.place = place.map_err(|failure| failure.in_entry(step.index))?;
                if let (Action::Create, Some(mut criteria), Place::Write(id)) =
                    (step.write.action, criteria, &step.place)
                {
                    criteria.0.sort();
                    let earlier = promised
                        .entry((resource_type, criteria))
                        .or_insert_with(|| id.clone());
                    if earlier != id {
                        step.place = Place::Found(earlier.clone());
                    }
                }
                for (text, pending) in placeholders.get(&step.index).into_iter().flatten() {
                    outcomes.insert((*text).clone(), self.outcome(step, pending)?);
                }
            }
            if waiting.len() == count {
                return Err(Failure::invalid(
                    "Its criteria name an entry whose own criteria lead back to it",
                )
                .in_entry(first));
            }
            left = waiting;
        }
        Ok(outcomes)
    }

    fn outcome(self, step: &Step<'_>, pending: &Pending) -> Result<String> {
        let (resource_type, id) = (
            step.write.resource_type,
            step.place.id().unwrap_or_default(),
        );
        let reference = format!("{resource_type}/{id}");
        Ok(match pending {
            Pending::Version(_, Some((named, whole))) if *named == reference => whole.clone(),
            Pending::Version(..) => {
                let last = step.write.previous(self.writer, &step.place)?;
                let last = last.map_or(0, |last| last.number);
                let number = last + i64::from(matches!(step.place, Place::Write(_)));
                format!("{reference}/_history/{}", number.max(1))
            }
            _ => reference,
        })
    }

    /// Finds the one resource that meets each conditional reference once the transaction is done, and
    /// replaces every placeholder. One reference may find its match only when another has been replaced.
    fn resolve_searches(self, steps: &mut [Step<'_>], outcomes: &mut Outcomes) -> Result<()> {
        let Self { cx, writer, links } = self;
        let mut left: Vec<(&String, &Conditional)> = Vec::new();
        for (text, pending) in &links.pending {
            if let Pending::Search(search) = pending {
                left.push((text, search));
            }
        }
        left.sort_by_key(|(_, search)| (search.entry, &search.text));
        loop {
            for step in steps.iter_mut().filter(|step| step.has_placeholders) {
                step.write
                    .referrer()
                    .into_iter()
                    .for_each(|resource| settle(resource, outcomes));
            }
            let Some(&(_, first)) = left.first() else {
                return Ok(());
            };
            let types: HashSet<&str> = left
                .iter()
                .map(|(_, search)| search.resource_type)
                .collect();
            let mut criteria = left.iter().flat_map(|(_, search)| &search.criteria.0);
            let reaches_others =
                criteria.any(|(name, _)| name.contains(['.', ':']) || name == "_list");
            let known = outcomes.len();
            writer.rehearse(|| {
                each(cx, steps, |step| {
                    match reaches_others || types.contains(step.write.resource_type) {
                        true => step.write.apply(cx, writer, &step.place).map(drop),
                        false => Ok(()),
                    }
                })?;
                for (placeholder, search) in &left {
                    cx.check_time()?;
                    let criteria = links
                        .settled(&search.criteria, outcomes)
                        .unwrap_or_default();
                    let found = find_one(cx, writer.reader, search.resource_type, &criteria);
                    if let Some(id) = found.map_err(|failure| failure.in_entry(search.entry))? {
                        outcomes.insert(
                            (*placeholder).clone(),
                            format!("{}/{id}", search.resource_type),
                        );
                    }
                }
                Result::<_>::Ok(())
            })?;
            if outcomes.len() == known {
                let message = format!(
                    "No resource meets the conditional reference {}",
                    quoted(&first.text)
                );
                return Err(
                    Failure::new(StatusCode::PRECONDITION_FAILED, "not-found", message)
                        .in_entry(first.entry),
                );
            }
            left.retain(|(placeholder, _)| !outcomes.contains_key(*placeholder));
        }
    }
}
