//! The store, as one caller sees it.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::judge::Restriction;
use super::{Access, Caller, Permissions};
use crate::audit::{Touch, Trail};
use crate::failure::Result;
use crate::instant::Instant;
use crate::rest::Context;
use crate::search::entry::IndexEntry;
use crate::search::filter::{Filter, Link, Selection, Types};
use crate::search::ownership::Standing;
use crate::store::{self, Export, Exported, Plan, Scope, Snapshot, Stamp, Version};

/// How much of an export is read at a time while its versions are judged one by one.
const JUDGED_BYTES: usize = 256 << 10;

/// A transaction that sees what the caller's scopes grant. Whatever content it gives out, it has
/// judged, and has noted for the audit.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    pub(super) cx: Context<'a>,
    pub(super) store: store::Reader<'a>,
}

/// A selection that has been narrowed to what the caller may search. No other can be planned.
pub(crate) struct Restricted<'a>(Cow<'a, Selection>);

impl Restricted<'_> {
    pub fn tests(&self) -> usize {
        self.0.filters.iter().map(Filter::tests).sum()
    }
}

impl Context<'_> {
    pub fn read<T>(self, work: impl FnOnce(Reader<'_>) -> Result<T>) -> Result<T> {
        let restricted = |store: store::Reader<'_>| work(Reader { cx: self, store });
        self.service.store.read(self.deadline, restricted)
    }

    pub fn save_query(self, id: &str, text: &str) -> Result<()> {
        let id = self.access.own_id(id);
        Ok(self.service.store.save_query(&id, text)?)
    }

    pub fn saved_query(self, id: &str) -> Result<Option<String>> {
        Ok(self.service.store.saved_query(&self.access.own_id(id))?)
    }
}

/// What says nothing of any resource.
impl Reader<'_> {
    pub fn snapshot(self) -> Result<Snapshot> {
        Ok(self.store.snapshot()?)
    }

    pub fn settled(self) -> Result<(Snapshot, Instant)> {
        Ok(self.store.settled()?)
    }

    pub fn can_search(self, snapshot: &Snapshot) -> Result<bool> {
        Ok(self.store.can_search(snapshot)?)
    }

    pub fn first_since(self, time: Instant) -> Result<i64> {
        Ok(self.store.first_since(time)?)
    }

    pub fn covered(self, export: &Export) -> Result<(i64, i64)> {
        Ok(self.store.covered(export)?)
    }

    pub fn units(self, system: &str) -> Result<Vec<String>> {
        Ok(self.store.units(system)?)
    }
}

impl<'a> Reader<'a> {
    pub(super) fn unrestricted<T>(self, work: impl FnOnce(Reader<'_>) -> T) -> T {
        let access = Access::new(Caller::Operator, Trail::off(), self.cx.catalog(), "");
        let cx = Context {
            access: &Arc::new(access),
            ..self.cx
        };
        work(Reader { cx, ..self })
    }

    pub(super) fn require(self, wanted: Permissions, resource_type: &str) -> Result<()> {
        let Context { access, .. } = self.cx;
        access.require(self.cx.catalog(), wanted, Some(resource_type))
    }

    pub(super) fn reaches_all(self, wanted: Permissions, resource_type: &str) -> bool {
        let Context { access, .. } = self.cx;
        access.reaches_all(self.cx.catalog(), wanted, resource_type)
    }

    pub(super) fn shows(self, wanted: Permissions, version: &Version) -> Result<bool> {
        Ok(self.allows(wanted, version)? && self.still_allows(wanted, version)?)
    }

    /// A version for the audit, if that is on.
    pub(super) fn touch(self, version: &Version) -> Result<Option<Touch>> {
        if !self.cx.access.trail.is_on() {
            return Ok(None);
        }
        let ownership = self.cx.catalog().ownership();
        let patients = self
            .examine_last(version)?
            .map(|it| ownership.patients(it.resource_type, &it.entry, self.cx.base));
        Ok(Some(Touch::of(version, patients.unwrap_or_default())))
    }

    fn given(self, wanted: Permissions, version: Version) -> Result<Option<Version>> {
        if !self.shows(wanted, &version)? {
            return Ok(None);
        }
        self.cx.access.trail.read(self.touch(&version)?);
        Ok(Some(version))
    }

    /// For a version that was asked for by name. The caller cannot tell a refusal from its absence.
    fn named(self, wanted: Permissions, found: Option<Version>) -> Result<Option<Version>> {
        let Some(version) = found else {
            return Ok(None);
        };
        let (trail, touch) = (&self.cx.access.trail, self.touch(&version)?);
        if !self.shows(wanted, &version)? {
            trail.denied("No scope of the token grants this resource", touch);
            return Ok(None);
        }
        trail.read(touch);
        Ok(Some(version))
    }

    /// The last version, which may be a deletion.
    pub fn current(self, resource_type: &str, id: &str) -> Result<Option<Version>> {
        self.require(Permissions::READ, resource_type)?;
        self.named(Permissions::READ, self.store.current(resource_type, id)?)
    }

    pub fn version(self, resource_type: &str, id: &str, number: i64) -> Result<Option<Version>> {
        self.require(Permissions::READ, resource_type)?;
        let found = self.store.version(resource_type, id, number)?;
        self.named(Permissions::READ, found)
    }

    /// The last version of what criteria have found.
    pub fn found(self, resource_type: &str, id: &str) -> Result<Option<Version>> {
        self.named(Permissions::SEARCH, self.store.current(resource_type, id)?)
    }

    /// Whether the resource exists and is not deleted.
    pub fn exists(self, resource_type: &str, id: &str) -> Result<bool> {
        if self.reaches_all(Permissions::SEE, resource_type) {
            return Ok(self.store.exists(resource_type, id, None)?);
        }
        let live = self.store.current(resource_type, id)?;
        let live = live.filter(|last| last.body.is_some());
        live.map_or(Ok(false), |last| self.allows(Permissions::SEE, &last))
    }

    /// The versions that a search or a history has found, with `None` for a resource that has since
    /// left the caller's reach.
    pub fn each_at(self, sequences: &[i64]) -> impl Iterator<Item = Result<Option<Version>>> {
        let all = self.store.each_at(sequences);
        all.map(move |version| self.given(Permissions::SEE, version?))
    }

    /// Whether a patient's record has lost a resource since the snapshot. A search of that snapshot,
    /// which a client can name, would tell of the resource by its totals.
    pub fn has_lost_since(self, snapshot: &Snapshot) -> Result<bool> {
        let catalog = self.cx.catalog();
        let grants = self.cx.access.grants.iter().flatten();
        let patients: BTreeSet<&str> = grants.filter_map(|own| own.patient.as_deref()).collect();
        if patients.is_empty() || *snapshot == self.store.snapshot()? {
            return Ok(false);
        }
        let mut types = catalog.served.clone();
        types.retain(|name| catalog.ownership().standing(name) == Standing::Record);
        for patient in patients {
            let own = catalog.ownership().filter(catalog, &types, patient);
            let replaced =
                self.matches_in(snapshot, None, vec![Filter::Replaced, own], usize::MAX)?;
            for version in self.store.each_at(&replaced) {
                let version = version?;
                if self.allows(Permissions::SEE, &version)?
                    && !self.still_allows(Permissions::SEE, &version)?
                {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// `Type` and id of such a version.
    pub fn address_at(self, sequence: i64) -> Result<Option<(String, String)>> {
        let version = self.store.at(sequence)?;
        let is_shown = self.shows(Permissions::SEE, &version)?;
        Ok(is_shown.then_some((version.resource_type, version.id)))
    }

    pub fn restrict(self, selection: &Selection) -> Result<Restricted<'_>> {
        if self.cx.access.grants.is_none() {
            return Ok(Restricted(Cow::Borrowed(selection)));
        }
        let mut selection = selection.clone();
        let ownership = self.cx.catalog().ownership();
        let is_record = |name: &&str| ownership.standing(name) == Standing::Record;
        let is_one_record = self.cx.access.only_patient().is_some()
            && selection
                .types
                .as_ref()
                .is_some_and(|all| all.iter().all(is_record));
        for filter in &mut selection.filters {
            self.restrict_links(filter)?;
            // A chain would go through every patient's data to find candidates. Negated, it only tests them.
            if is_one_record && matches!(filter, Filter::Linked(..)) {
                *filter = filter.clone().negated().negated();
            }
        }
        self.narrow(&mut selection)?;
        Ok(Restricted(Cow::Owned(selection)))
    }

    pub(super) fn narrow(self, selection: &mut Selection) -> Result<()> {
        let asked = selection.types.as_ref();
        let asked = asked.unwrap_or(&self.cx.catalog().served);
        let Restriction { types, filter } = self.restriction(Permissions::SEARCH, asked)?;
        if types.is_empty() {
            let what = match asked[..] {
                [only] => only,
                _ => "the types that are searched",
            };
            return Err(self.cx.access.lacks(Permissions::SEARCH, what));
        } else if types.len() < asked.len() {
            selection.types = Some(types);
        }
        // Each of its parts can then be the one that finds the candidates.
        let mut pending = Vec::from_iter(filter);
        while let Some(filter) = pending.pop() {
            match filter {
                Filter::All(parts) => pending.extend(parts.into_iter().rev()),
                Filter::OfType(_) => {}
                filter => selection.filters.push(filter),
            }
        }
        Ok(())
    }

    pub fn plan(self, scope: Scope<'a>, selection: &'a Restricted<'a>) -> Result<Plan<'a>> {
        Ok(self.store.plan(scope, &selection.0)?)
    }

    fn link(self, link: &Link) -> Result<Cow<'_, Link>> {
        Ok(match self.cx.access.grants {
            None => Cow::Borrowed(link),
            Some(_) => Cow::Owned(self.restricted_link(link)?.0),
        })
    }

    pub fn linked(
        self,
        scope: Scope<'_>,
        link: &Link,
        from: &[i64],
        limit: usize,
    ) -> Result<Vec<i64>> {
        Ok(self.store.linked(scope, &*self.link(link)?, from, limit)?)
    }

    pub fn hierarchy(
        self,
        scope: Scope<'_>,
        link: &Link,
        resource_type: &'static str,
        id: &str,
    ) -> Result<Vec<String>> {
        self.require(Permissions::SEE, resource_type)?;
        if !self.reaches_all(Permissions::SEE, resource_type) && !self.exists(resource_type, id)? {
            return Ok(vec![id.into()]);
        }
        let link = self.link(link)?;
        Ok(self.store.hierarchy(scope, &link, resource_type, id)?)
    }

    /// The labels of all resources, which only a caller that may search them all is given.
    pub fn labels(self, resource_type: Option<&str>) -> Result<Vec<(String, String)>> {
        let Context { access, .. } = self.cx;
        access.require_all(self.cx.catalog(), Permissions::SEARCH, resource_type)?;
        Ok(self.store.labels(resource_type)?)
    }

    /// `None` unless the caller may see every resource of the type.
    pub fn stamp(self, resource_type: &str) -> Result<Option<Stamp>> {
        let is_open = self.reaches_all(Permissions::SEE, resource_type);
        Ok(is_open
            .then(|| self.store.stamp(resource_type))
            .transpose()?)
    }

    /// The JSON of each current resource of those types that have a [`stamp`](Self::stamp), for the
    /// server's own use.
    pub fn each_definition(
        self,
        types: &[&'static str],
        mut add: impl FnMut(String),
    ) -> Result<()> {
        let mut types: Types = types.into();
        types.retain(|name| self.reaches_all(Permissions::SEE, name));
        let sequences = self.all_matches(Some(types), Vec::new(), usize::MAX)?;
        for version in self.store.each_at(&sequences) {
            self.cx.check_time()?;
            add(version?.body.unwrap_or_default());
        }
        Ok(())
    }

    /// One of the caller's own exports.
    pub fn export(self, id: &str) -> Result<Option<Export>> {
        let found = self.store.export(&self.cx.access.own_id(id))?;
        Ok(found.map(|export| Export {
            id: id.into(),
            ..export
        }))
    }

    /// Whether it is worth searching for what an export has of a type.
    pub fn may_have_exported(self, export: &Export, resource_type: &str) -> Result<bool> {
        self.require(Permissions::SEARCH, resource_type)?;
        let file = (resource_type, Exported::Resources);
        Ok(!self.store.exported(export, file, 0, 0)?.is_empty())
    }

    /// The next versions of a file. It is empty only at the end.
    pub fn exported(
        self,
        export: &Export,
        file: (&str, Exported),
        mut after: i64,
        mut bytes: usize,
    ) -> Result<Vec<Version>> {
        self.require(Permissions::SEARCH, file.0)?;
        if !self.reaches_all(Permissions::SEARCH, file.0) {
            bytes = bytes.max(JUDGED_BYTES);
        }
        let mut shown = Vec::new();
        while shown.is_empty() {
            self.cx.check_time()?;
            let versions = self.store.exported(export, file, after, bytes)?;
            let Some(last) = versions.last() else { break };
            after = last.sequence;
            for version in versions {
                shown.extend(match file.1 {
                    Exported::Resources => self.given(Permissions::SEARCH, version)?,
                    Exported::Deletions => self
                        .shows(Permissions::SEARCH, &version)?
                        .then_some(version),
                });
            }
        }
        Ok(shown)
    }

    /// The index rows of what a deletion removed.
    pub fn removed_by(self, deletion: &Version) -> Result<Option<IndexEntry>> {
        if !self.shows(Permissions::SEARCH, deletion)? {
            return Ok(None);
        }
        Ok(self.examine_last(deletion)?.map(|it| it.entry))
    }
}
