//! From grants to verdicts: a filter for a search, and a test of one version.

use std::sync::PoisonError;

use super::scope::Grant;
use super::{Permissions, Reader};
use crate::failure::Result;
use crate::instant::Instant;
use crate::rest::lookups::Lookups;
use crate::search::entry::{IndexEntry, Key, Term};
use crate::search::extract::extract;
use crate::search::filter::{Direction, Filter, Link, Order, Selection, TermTest, Types};
use crate::search::matching::Candidate;
use crate::search::query::Search;
use crate::store::{Cursor, Scope, Snapshot, Version};

/// The part of some types that is granted.
pub(super) struct Restriction {
    pub types: Types,
    /// `None` if that is every resource of those types.
    pub filter: Option<Filter>,
}

/// A version with what the index would hold about it.
pub(super) struct Examined {
    pub resource_type: &'static str,
    pub entry: IndexEntry,
    json: String,
    updated: Instant,
}

impl<'a> Reader<'a> {
    pub(super) fn restriction(
        self,
        wanted: Permissions,
        types: &[&'static str],
    ) -> Result<Restriction> {
        let (access, catalog) = (self.cx.access, self.cx.catalog());
        let (whole, others): (Types, Types) = types
            .iter()
            .partition(|name| access.reaches_all(catalog, wanted, name));
        let (mut granted, mut filters) = (whole.clone(), Vec::new());
        // Many scopes of one patient make one filter.
        let mut records: Vec<(&str, Types)> = Vec::new();
        for (index, grant) in access.grants.iter().flatten().enumerate() {
            for &name in &others {
                if !grant.covers(catalog, wanted, name) {
                    continue;
                }
                match grant.patient.as_deref() {
                    Some(patient) if grant.criteria.0.is_empty() => {
                        match records.iter_mut().find(|(own, _)| *own == patient) {
                            Some((_, types)) => types.push(name),
                            None => records.push((patient, vec![name])),
                        }
                    }
                    _ => match self.condition(index, grant, name)? {
                        Some(filter) => filters.push(filter),
                        None => continue,
                    },
                }
                granted.push(name);
            }
        }
        for (patient, mut types) in records {
            types.sort_unstable();
            types.dedup();
            filters.push(catalog.ownership().filter(catalog, &types, patient));
        }
        granted.sort_unstable();
        granted.dedup();
        let filter = (!filters.is_empty()).then(|| {
            filters.extend((!whole.is_empty()).then_some(Filter::OfType(whole)));
            Filter::any(filters)
        });
        Ok(Restriction {
            types: granted,
            filter,
        })
    }

    /// Passes the resources of a type that one grant is for. `None` if its criteria cannot be used.
    fn condition(self, index: usize, grant: &Grant, name: &'static str) -> Result<Option<Filter>> {
        let catalog = self.cx.catalog();
        let Some(mut filters) = self.criteria(index, grant, name)? else {
            return Ok(None);
        };
        match &grant.patient {
            Some(id) => filters.insert(0, catalog.ownership().filter(catalog, &[name], id)),
            None => filters.push(Filter::OfType(vec![name])),
        }
        Ok(Some(Filter::All(filters)))
    }

    fn criteria(
        self,
        index: usize,
        grant: &Grant,
        name: &'static str,
    ) -> Result<Option<Vec<Filter>>> {
        let known = || {
            let lock = self.cx.access.criteria.lock();
            lock.unwrap_or_else(PoisonError::into_inner)
        };
        if grant.criteria.0.is_empty() {
            return Ok(Some(Vec::new()));
        } else if let Some(filters) = known().get(&(index, name)) {
            return Ok(filters.clone());
        }
        // The issuer wrote them, so they may name a value set that the caller cannot read.
        let parsed = self.unrestricted(|reader| {
            let snapshot = reader.snapshot()?;
            let lookups = Lookups::new(reader.cx, reader, &snapshot);
            let at = lookups.situation(Instant::now());
            Search::restriction(at, name, &grant.criteria.0)
        });
        let filters = match parsed {
            Err(failure) if failure.status.is_client_error() => None,
            parsed => Some(parsed?),
        };
        known().insert((index, name), filters.clone());
        Ok(filters)
    }

    /// The link, with nothing at its far end that the caller may not see, and whether anything is left.
    pub(super) fn restricted_link(self, link: &Link) -> Result<(Link, bool)> {
        let far = link.far_types.as_ref().unwrap_or(&self.cx.catalog().served);
        let Restriction { types, filter } = self.restriction(Permissions::SEE, far)?;
        let (mut link, is_open) = (link.clone(), !types.is_empty());
        let filter = match filter {
            // A reference may name an old version of a resource that has since left the caller's reach.
            Some(filter) if link.direction == Direction::Forward => {
                let latest = Filter::Linked(Link::to_latest(), Box::new(filter.clone()));
                Some(Filter::All(vec![filter, latest]))
            }
            None if types.len() < far.len() => Some(Filter::OfType(types)),
            filter => filter,
        };
        // Only its container leads to a contained resource, which is a part of it.
        link.far_filter = filter.map(|one| Box::new(Filter::Any(vec![Filter::Contained, one])));
        Ok((link, is_open))
    }

    /// Restricts each step of each chain.
    pub(super) fn restrict_links(self, filter: &mut Filter) -> Result<()> {
        match filter {
            Filter::Linked(link, inner) => {
                let (restricted, is_open) = self.restricted_link(link)?;
                if !is_open {
                    let what = match link.far_types.as_deref() {
                        Some([only]) => format!("{only}, which the search goes through"),
                        _ => "the types that the search goes through".into(),
                    };
                    return Err(self.cx.access.lacks(Permissions::SEE, &what));
                }
                *link = restricted;
                self.restrict_links(inner)
            }
            Filter::Now(inner) | Filter::Not(inner) => self.restrict_links(inner),
            Filter::Any(all) | Filter::All(all) | Filter::Together(all) => {
                all.iter_mut().try_for_each(|one| self.restrict_links(one))
            }
            Filter::Terms(..)
            | Filter::Ranges { .. }
            | Filter::Updated(_)
            | Filter::OfType(_)
            | Filter::Contained
            | Filter::Replaced
            | Filter::Window(..)
            | Filter::Words { .. } => Ok(()),
        }
    }

    /// `None` for a deletion, and for a type that is not served.
    pub(super) fn examine(self, version: &Version) -> Result<Option<Examined>> {
        let catalog = self.cx.catalog();
        let name = catalog.served_type(&version.resource_type);
        let (Some(resource_type), Some(json)) = (name, &version.body) else {
            return Ok(None);
        };
        let (resource, _) = self.cx.stored(json)?;
        Ok(Some(Examined {
            resource_type,
            entry: extract(catalog, resource.node()).0,
            json: json.clone(),
            updated: version.updated,
        }))
    }

    /// The same, with a deletion standing for what it removed.
    pub(super) fn examine_last(self, version: &Version) -> Result<Option<Examined>> {
        if version.body.is_some() {
            return self.examine(version);
        }
        let (name, id) = (&version.resource_type, &version.id);
        let before = self.store.version(name, id, version.number - 1)?;
        before.map_or(Ok(None), |version| self.examine(&version))
    }

    /// The first grant that gives one of the permissions for this content.
    pub(super) fn granting(self, wanted: Permissions, it: &Examined) -> Result<Option<&'a Grant>> {
        for (index, grant) in self.cx.access.grants.iter().flatten().enumerate() {
            if grant.covers(self.cx.catalog(), wanted, it.resource_type)
                && let Some(filter) = self.condition(index, grant, it.resource_type)?
                && self.passes(it, &filter)?
            {
                return Ok(Some(grant));
            }
        }
        Ok(None)
    }

    /// Whether one of the permissions is granted for this version, whatever became of the resource.
    pub(super) fn allows(self, wanted: Permissions, version: &Version) -> Result<bool> {
        let (access, catalog) = (self.cx.access, self.cx.catalog());
        if access.reaches_all(catalog, wanted, &version.resource_type) {
            return Ok(true);
        } else if !access.reaches(catalog, wanted, &version.resource_type) {
            return Ok(false);
        }
        match self.examine_last(version)? {
            Some(it) => Ok(self.granting(wanted, &it)?.is_some()),
            None => Ok(false),
        }
    }

    /// Whether a later version has not taken the resource away, as one does that corrects its subject.
    pub(super) fn still_allows(self, wanted: Permissions, version: &Version) -> Result<bool> {
        let (name, id) = (&version.resource_type, &version.id);
        if self.cx.access.reaches_all(self.cx.catalog(), wanted, name) {
            return Ok(true);
        }
        match self.store.current(name, id)? {
            Some(last) if last.sequence != version.sequence => self.allows(wanted, &last),
            last => Ok(last.is_some()),
        }
    }

    pub(super) fn passes(self, it: &Examined, filter: &Filter) -> Result<bool> {
        self.candidate_passes(self.candidate(it), filter)
    }

    fn candidate<'e>(self, it: &'e Examined) -> Candidate<'e>
    where
        'a: 'e,
    {
        Candidate {
            resource_type: it.resource_type,
            entry: &it.entry,
            container: &it.entry,
            stored: Some((&it.json, it.updated)),
            base: self.cx.base,
        }
    }

    fn candidate_passes(self, candidate: Candidate<'_>, filter: &Filter) -> Result<bool> {
        candidate.passes(filter, &|near, link, filter| {
            self.follow(near, link, filter)
        })
    }

    fn follow(self, near: Candidate<'_>, link: &Link, filter: &Filter) -> Result<bool> {
        self.cx.check_time()?;
        let mut filters = vec![filter.clone()];
        filters.extend(link.far_filter.as_deref().cloned());
        let filter = Filter::All(filters);
        if link.direction == Direction::Reverse {
            let names = near
                .terms(&[Key::ADDRESS])
                .map(|address| self.naming(address));
            let refers = Filter::Terms(link.keys.clone(), names.flatten().collect());
            return self.finds(link, vec![refers, filter]);
        }
        let fits = |name: &str| {
            link.far_types
                .as_ref()
                .is_none_or(|all| all.contains(&name))
        };
        for term in near.terms(&link.keys) {
            let passes = if term.system.is_empty() {
                let named = TermTest::Canonical {
                    url: term.value.clone(),
                    version: term.version.clone(),
                };
                let is_named = Filter::Terms(vec![Key::ADDRESS], vec![named]);
                self.finds(link, vec![is_named, filter.clone()])?
            } else if !fits(&term.system) || !term.is_local(near.base) {
                false
            } else if term.is_contained() {
                let far = near.contained(term);
                far.map_or(Ok(false), |far| self.candidate_passes(far, &filter))?
            } else {
                let far = self.target(term)?;
                far.map_or(Ok(false), |far| self.passes(&far, &filter))?
            };
            if passes {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The test of the references that name an address.
    fn naming(self, address: &Term) -> Option<TermTest> {
        if address.system.is_empty() {
            return Some(TermTest::Canonical {
                url: address.value.clone(),
                version: None,
            });
        }
        Some(TermTest::Literal {
            base: None,
            resource_type: Some(self.cx.catalog().resource_type(&address.system)?),
            id: address.value.clone(),
            version: None,
        })
        .filter(|_| !address.is_contained())
    }

    /// What a literal reference to this server leads to.
    pub(super) fn target(self, reference: &Term) -> Result<Option<Examined>> {
        let (name, id) = (&reference.system, &reference.value);
        let found = match reference.version.as_deref().map(str::parse) {
            None => self.store.current(name, id)?,
            Some(Ok(number)) => self.store.version(name, id, number)?,
            Some(Err(_)) => None,
        };
        found.map_or(Ok(None), |version| self.examine(&version))
    }

    fn finds(self, link: &Link, filters: Vec<Filter>) -> Result<bool> {
        Ok(!self
            .all_matches(link.far_types.clone(), filters, 1)?
            .is_empty())
    }

    /// The sequences of up to `limit` current matches, whether or not the caller may see them.
    pub(super) fn all_matches(
        self,
        types: Option<Types>,
        filters: Vec<Filter>,
        limit: usize,
    ) -> Result<Vec<i64>> {
        self.matches_in(&self.store.snapshot()?, types, filters, limit)
    }

    pub(super) fn matches_in(
        self,
        snapshot: &Snapshot,
        types: Option<Types>,
        filters: Vec<Filter>,
        limit: usize,
    ) -> Result<Vec<i64>> {
        let selection = Selection {
            types,
            filters,
            order: Order::Written { descending: false },
        };
        let base = self.cx.base;
        let plan = self.store.plan(Scope { snapshot, base }, &selection)?;
        Ok(plan.page(Cursor::default(), limit)?)
    }
}
