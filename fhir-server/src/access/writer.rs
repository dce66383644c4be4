//! Changes to the store, as one caller may make them.

use std::cell::RefCell;
use std::collections::BTreeSet;

use axum::http::StatusCode;

use super::judge::Examined;
use super::{Permissions, Reader};
use crate::audit::{self, Touch};
use crate::failure::{Failure, Result};
use crate::instant::Instant;
use crate::rest::Context;
use crate::rest::route::Action;
use crate::search::entry::{IndexEntry, Term};
use crate::search::extract::extract;
use crate::search::filter::Filter;
use crate::search::ownership::Standing;
use crate::store::{self, Change, Claims, Export, Snapshot, Version};

/// A transaction that keeps only what the caller's scopes grant.
///
/// What a change replaces is judged at once. What it stores is judged when the others are in place,
/// since it may take its owner from one of them, and at the latest before anything is kept.
pub(crate) struct Writer<'a> {
    pub reader: Reader<'a>,
    /// The time of all its changes.
    pub now: Instant,
    store: &'a store::Writer<'a>,
    unconfirmed: RefCell<Vec<Unconfirmed>>,
    /// For the audit, each with its `AuditEvent.action`.
    changes: RefCell<Vec<(&'static str, Touch)>>,
}

struct Unconfirmed {
    sequence: i64,
    needs: Permissions,
    /// The rows of what it replaced.
    before: IndexEntry,
}

impl Context<'_> {
    /// `work` is run again if it loses a race.
    pub fn write<T>(
        self,
        claims: &Claims,
        mut work: impl FnMut(&Writer<'_>) -> Result<T>,
    ) -> Result<T> {
        let trail = &self.access.trail;
        // A change has an AuditEvent for the patient that it was about, and for the one that it is about.
        let audited = trail
            .is_on()
            .then(|| with_events(claims.clone(), 2 * claims.versions));
        let earlier = trail.set_aside();
        let restricted = |store: &store::Writer<'_>| {
            // The caller never learns what a run that lost its race has read or refused.
            trail.set_aside();
            Writer::run(self, store, &mut work)
        };
        let claims = audited.as_ref().unwrap_or(claims);
        let done = self.service.store.write(self.deadline, claims, restricted);
        trail.take_back(earlier);
        match &done {
            Ok((_, true)) => trail.changed(),
            Err(failure) if failure.is_in_doubt() => trail.doubted(),
            _ => {}
        }
        done.map(|(value, _)| value)
    }

    /// Stores the AuditEvents of all that the request has done since the last call, besides its changes.
    pub fn record(self, status: StatusCode) -> Result<()> {
        let events = audit::of_request(self, status);
        if events.is_empty() {
            return Ok(());
        }
        let (store, claims) = (
            &self.service.store,
            with_events(Claims::default(), events.len()),
        );
        store.write(self.deadline, &claims, |store| {
            add_events(self, store, &events)
        })
    }
}

/// Their type is not claimed: an event conflicts with nothing, and every request would wait for an exclusive claim.
fn with_events(mut claims: Claims, events: usize) -> Claims {
    claims.versions += events;
    claims
}

fn add_events(cx: Context<'_>, store: &store::Writer<'_>, events: &[String]) -> Result<()> {
    for json in events {
        let (mut event, _) = cx.engine().stored(json)?;
        let id = uuid::Uuid::now_v7().to_string();
        event.stamp(&id, 1, store.now);
        let (entry, _) = extract(cx.catalog(), event.node());
        store.append(Change {
            resource_type: audit::TYPE,
            id: &id,
            previous: None,
            number: 1,
            method: "POST",
            status: StatusCode::CREATED.as_u16(),
            content: Some((event.to_json(), &entry)),
        })?;
    }
    Ok(())
}

impl<'a> Writer<'a> {
    /// The value, and whether changes were recorded. They and their AuditEvents are kept together.
    fn run<T>(
        cx: Context<'a>,
        store: &'a store::Writer<'a>,
        work: impl FnOnce(&Writer<'_>) -> Result<T>,
    ) -> Result<(T, bool)> {
        let writer = Self {
            reader: Reader {
                cx,
                store: store.reader,
            },
            now: store.now,
            store,
            unconfirmed: RefCell::default(),
            changes: RefCell::default(),
        };
        let value = work(&writer)?;
        writer.confirm()?;
        let events = audit::of_changes(cx, writer.changes.take());
        add_events(cx, store, &events)?;
        Ok((value, !events.is_empty()))
    }

    /// Runs `work`, and undoes its changes, and no others, if it fails.
    pub fn attempt<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let marks = self.marks();
        let confirmed = || work().and_then(|value| self.confirm().map(|()| value));
        let done = self.store.attempt(confirmed);
        done.inspect_err(|_| self.forget_since(marks))
    }

    /// Runs `work`, keeps its answer and undoes its changes.
    pub fn rehearse<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let (marks, done) = (self.marks(), self.store.rehearse(work));
        self.forget_since(marks);
        done
    }

    fn marks(&self) -> (usize, usize) {
        (self.unconfirmed.borrow().len(), self.changes.borrow().len())
    }

    fn forget_since(&self, (unconfirmed, changes): (usize, usize)) {
        self.unconfirmed.borrow_mut().truncate(unconfirmed);
        self.changes.borrow_mut().truncate(changes);
    }

    fn refusal(&self, message: String, version: Option<&Version>) -> Failure {
        let touch = version.and_then(|version| self.reader.touch(version).ok().flatten());
        self.reader.cx.access.trail.denied(&message, touch);
        Failure::insufficient_scope(message)
    }

    fn outside_scopes(&self, needs: Permissions, version: &Version) -> Failure {
        let name = &version.resource_type;
        let message = format!("No scope of the token grants \"{needs}\" for this {name}");
        self.refusal(message, Some(version))
    }

    /// The last version of what a write is to, which may be a deletion.
    pub fn previous(
        &self,
        action: Action,
        resource_type: &str,
        id: &str,
    ) -> Result<Option<Version>> {
        let (reader, needs) = (self.reader, action.needs());
        reader.require(needs, resource_type)?;
        let absent = || Failure::not_found(format!("{resource_type}/{id} does not exist"));
        match reader.store.current(resource_type, id)? {
            last if reader.reaches_all(needs, resource_type) => Ok(last),
            Some(last) if reader.allows(needs, &last)? => Ok(Some(last)),
            // A deletion neither tells what is hidden from what is absent, nor seems to have worked.
            Some(last) => match (self.outside_scopes(needs, &last), action) {
                (_, Action::Delete) => Err(absent()),
                (refusal, _) => Err(refusal),
            },
            None if action == Action::Delete => Err(absent()),
            None => Ok(None),
        }
    }

    /// Adds a version to the log and to the index.
    pub fn append(&self, change: Change<'_>) -> Result<Version> {
        let (reader, name) = (self.reader, change.resource_type);
        let (needs, action) = match (change.method, change.status) {
            ("DELETE", _) => (Permissions::DELETE, "D"),
            ("POST", _) => (Permissions::CREATE, "C"),
            (_, 201) => (Permissions::UPDATE, "C"),
            _ => (Permissions::UPDATE, "U"),
        };
        let previous = change.previous;
        let content = change.content.as_ref().map(|(json, _)| json.as_str());
        self.spare_audit(name, previous, content)?;
        let mut before = None;
        if !reader.reaches_all(needs, name) {
            reader.require(needs, name)?;
            match previous {
                Some(last) if !reader.allows(needs, last)? => {
                    return Err(self.outside_scopes(needs, last));
                }
                None if needs == Permissions::UPDATE => self.check_unclaimed(name, change.id)?,
                _ => {}
            }
            let replaced = previous.map_or(Ok(None), |last| reader.examine(last))?;
            before = content.map(|_| replaced.map(|it| it.entry).unwrap_or_default());
        }
        // A resource that moves to another patient has changed the record of the first too.
        let was = previous.map_or(Ok(None), |last| reader.touch(last))?;
        let entry = change.content.as_ref().map(|(_, entry)| *entry);
        let version = self.store.append(change)?;
        if let Some(entry) = entry {
            crate::operation::reindex::index_named_versions(reader.cx.service, self.store, entry)?;
        }
        let sequence = version.sequence;
        self.unconfirmed
            .borrow_mut()
            .extend(before.map(|before| Unconfirmed {
                sequence,
                needs,
                before,
            }));
        if let Some(mut touch) = reader.touch(&version)? {
            touch
                .patients
                .extend(was.into_iter().flat_map(|old| old.patients));
            self.changes.borrow_mut().push((action, touch));
        }
        Ok(version)
    }

    /// Those whom the server's AuditEvents record can neither change them nor make more.
    fn spare_audit(&self, name: &str, last: Option<&Version>, next: Option<&str>) -> Result<()> {
        let access = self.reader.cx.access;
        let mut texts = last
            .and_then(|last| last.body.as_deref())
            .into_iter()
            .chain(next);
        if name == audit::TYPE
            && (access.trail.is_on() || access.grants.is_some())
            && texts.any(audit::is_own)
        {
            let message = "Only the server writes the AuditEvents that have its tag";
            access
                .trail
                .denied(message, last.map(|last| Touch::of(last, BTreeSet::new())));
            return Err(Failure::new(StatusCode::FORBIDDEN, "forbidden", message));
        }
        Ok(())
    }

    /// A patient that chooses a new resource's id must not become the owner of what already refers to it.
    fn check_unclaimed(&self, name: &str, id: &str) -> Result<()> {
        let (reader, catalog) = (self.reader, self.reader.cx.catalog());
        let mut grants = reader.cx.access.grants.iter().flatten();
        let grant = grants.rfind(|grant| grant.covers(catalog, Permissions::UPDATE, name));
        let patient = grant.and_then(|grant| grant.patient.as_deref());
        let (Some(patient), Some(name)) = (patient, catalog.served_type(name)) else {
            return Ok(());
        };
        let filters = catalog.ownership().dependants(catalog, (name, id), patient);
        let own = self.unconfirmed.borrow();
        let found = reader.all_matches(None, filters, own.len() + 1)?;
        if found
            .iter()
            .all(|sequence| own.iter().any(|one| one.sequence == *sequence))
        {
            return Ok(());
        }
        let message = format!("No scope of the token grants \"u\" for this {name}");
        Err(self.refusal(message, None))
    }

    /// Judges what has been stored since the last call.
    pub fn confirm(&self) -> Result<()> {
        self.confirm_naming(|_, failure| failure)
    }

    /// The same, for a caller that says where the version that is refused came from.
    pub fn confirm_naming(&self, name: impl Fn(&Version, Failure) -> Failure) -> Result<()> {
        for one in self.unconfirmed.take() {
            self.reader.cx.check_time()?;
            let version = self.reader.store.at(one.sequence)?;
            self.judge(&one, &version)
                .map_err(|failure| name(&version, failure))?;
        }
        Ok(())
    }

    fn judge(&self, change: &Unconfirmed, version: &Version) -> Result<()> {
        let stored = self.reader.examine(version)?;
        let granting = |it| self.reader.granting(change.needs, it);
        let grant = stored.as_ref().map_or(Ok(None), granting)?;
        let (Some(grant), Some(it)) = (grant, &stored) else {
            // The version is about to be undone, so the audit does not name it.
            let (needs, name) = (change.needs, &version.resource_type);
            let message = format!(
                "No scope of the token grants \"{needs}\" for the {name} as it would be stored"
            );
            return Err(self.refusal(message, None));
        };
        match &grant.patient {
            Some(patient) => self.check_confined(patient, &change.before, it),
            None => Ok(()),
        }
    }

    /// A patient's write neither adds to the compartments of others nor takes from them.
    fn check_confined(&self, patient: &str, before: &IndexEntry, after: &Examined) -> Result<()> {
        let (reader, cx) = (self.reader, self.reader.cx);
        let (catalog, ownership) = (cx.catalog(), cx.catalog().ownership());
        let keys = catalog.reference_keys(&[after.resource_type]);
        let targets = |entry: &IndexEntry| -> BTreeSet<Term> {
            let rows = entry.terms.iter().filter(|(key, _)| keys.contains(key));
            rows.map(|(_, term)| term)
                .filter(|term| !term.system.is_empty() && !term.is_contained())
                .map(|term| {
                    let base = term.exact.as_deref().filter(|base| *base != cx.base);
                    Term::new(&term.value, &term.system).exact(base)
                })
                .collect()
        };
        let (old, new) = (targets(before), targets(&after.entry));
        let others = |entry| {
            let mut all = ownership.patients(after.resource_type, entry, cx.base);
            all.remove(patient);
            all
        };
        let is_other = |term: &Term| term.value != patient || term.exact.is_some();
        if others(before) != others(&after.entry)
            || new
                .difference(&old)
                .any(|term| term.system == "Patient" && is_other(term))
        {
            let message = "A patient's token cannot add or remove a reference to another patient";
            return Err(self.refusal(message.into(), None));
        }
        for term in new.difference(&old).filter(|term| term.exact.is_none()) {
            let Some(name) = catalog.served_type(&term.system) else {
                continue;
            };
            if name == "Patient" || ownership.standing(name) != Standing::Record {
                continue;
            }
            // What is absent is refused too, or the answer would say what exists.
            let referable = ownership.referable(catalog, name, patient);
            let target = reader.target(term)?;
            if !target.map_or(Ok(false), |it| reader.passes(&it, &referable))? {
                let message =
                    format!("A reference to {name} must lead into the patient's own record");
                return Err(self.refusal(message, None));
            }
        }
        Ok(())
    }

    /// Whether a reference leads to something, which the caller need not be able to read. It is asked
    /// only about writes that the caller may make.
    pub fn has_target(&self, resource_type: &str, id: &str, number: Option<i64>) -> Result<bool> {
        self.confirm()?;
        Ok(self.reader.store.exists(resource_type, id, number)?)
    }

    /// The sequence of any match, which the caller need not be able to read.
    pub fn any_referrer(&self, filters: Vec<Filter>) -> Result<Option<i64>> {
        Ok(self.reader.all_matches(None, filters, 1)?.first().copied())
    }

    /// Removes every version of a resource, and says how many there were.
    pub fn erase(&self, resource_type: &str, id: &str) -> Result<usize> {
        let Reader { cx, store } = self.reader;
        let name = Some(resource_type);
        cx.access
            .require_system(cx.catalog(), Permissions::DELETE, name)?;
        if let Some(last) = store.current(resource_type, id)? {
            self.spare_audit(resource_type, Some(&last), None)?;
            let touch = self.reader.touch(&last)?;
            self.changes
                .borrow_mut()
                .extend(touch.map(|touch| ("D", touch)));
        }
        Ok(self.store.erase(resource_type, id)?)
    }

    pub fn all_earlier(&self) -> Result<Snapshot> {
        Ok(self.store.all_earlier()?)
    }

    pub fn add_export(&self, export: Export) -> Result<()> {
        let id = self.reader.cx.access.own_id(&export.id);
        Ok(self.store.add_export(&Export { id, ..export })?)
    }

    pub fn remove_export(&self, id: &str) -> Result<()> {
        Ok(self
            .store
            .remove_export(&self.reader.cx.access.own_id(id))?)
    }
}
