//! The links between the entries of a transaction.
//!
//! Links are rewritten, and resources validated, before the transaction has its turn. What only the
//! store can tell is first a placeholder: a reference of the right type, with an id that nothing has.

use std::collections::{HashMap, HashSet};

use fhir_core::search::{Name, alternatives, escape, unescape};
use fhir_core::unstable::RestfulUrl;
use fhir_core::unstable::resolve::{BundleIndex, EntryFacts};
use fhir_resources::links::rewrite_links;

use super::Context;
use super::request::Query;
use super::write::{Write, new_id};
use crate::failure::{Failure, Result, quoted};
use crate::model::Resource;
use crate::search::definition::Kind;
use crate::search::reference::each_reference;

/// What a placeholder stands for.
pub(super) enum Pending {
    /// The resource that the criteria of the entry with this index lead to.
    Entry(usize),
    /// The version that an entry leaves. With `Type/id` and a whole reference, that reference stays as
    /// it is if the entry turns out to be about that very resource.
    Version(usize, Option<(String, String)>),
    Search(Conditional),
}

/// A conditional reference.
pub(super) struct Conditional {
    /// The first entry that has it.
    pub entry: usize,
    pub text: String,
    pub resource_type: &'static str,
    pub criteria: Query,
}

/// What the placeholders have turned out to be.
pub(super) type Outcomes = HashMap<String, String>;

struct Destination {
    entry: usize,
    resource_type: &'static str,
    /// `Type/id`, or a placeholder.
    reference: String,
    /// The `fullUrl` is also the resource's canonical URL, which stays what it is wherever it is used.
    is_canonical: bool,
}

pub(super) struct Links<'a> {
    cx: Context<'a>,
    /// The server's base with a closing slash.
    base: String,
    destinations: Vec<Destination>,
    /// Finds the destination of a link, once it is [complete](Self::complete).
    index: BundleIndex,
    full_urls: HashSet<String>,
    pub pending: HashMap<String, Pending>,
    /// The placeholder of each conditional reference.
    searches: HashMap<String, String>,
}

fn without_fragment(link: &str) -> (&str, &str) {
    link.split_at(link.find('#').unwrap_or(link.len()))
}

impl<'a> Links<'a> {
    pub fn new(cx: Context<'a>) -> Self {
        Self {
            cx,
            base: format!("{}/", cx.base),
            destinations: Vec::new(),
            index: BundleIndex::default(),
            full_urls: HashSet::new(),
            pending: HashMap::new(),
            searches: HashMap::new(),
        }
    }

    fn placeholder(&mut self, resource_type: &str, pending: Pending) -> String {
        let version = if matches!(pending, Pending::Version(..)) {
            "/_history/1"
        } else {
            ""
        };
        let text = format!("{resource_type}/{}{version}", new_id());
        self.pending.insert(text.clone(), pending);
        text
    }

    pub fn add(&mut self, entry: usize, full_url: &str, write: &Write) -> Result<()> {
        let Some(resource) = &write.resource else {
            return Ok(());
        };
        let absolute = match RestfulUrl::parse(full_url) {
            Some(url) if url.base.is_empty() => format!("{}{full_url}", self.base),
            _ => full_url.to_owned(),
        };
        self.index.push(EntryFacts::of_full_url(Some(&absolute)));
        if !self.full_urls.insert(absolute) {
            return Err(Failure::invalid(format!(
                "An earlier entry also has the fullUrl {}",
                quoted(full_url)
            )));
        }
        let resource_type = write.resource_type;
        let reference = match (&write.criteria, &write.id) {
            (None, Some(id)) => format!("{resource_type}/{id}"),
            _ => self.placeholder(resource_type, Pending::Entry(entry)),
        };
        let is_canonical = resource.node().get_str("url") == Some(full_url);
        self.destinations.push(Destination {
            entry,
            resource_type,
            reference,
            is_canonical,
        });
        Ok(())
    }

    /// Call this after the last entry.
    pub fn complete(&mut self) {
        self.index.sort();
    }

    /// What a link to an entry becomes. `full_url` is that of the entry that has the link. A relative
    /// link is relative to the server that it names, and otherwise to this one.
    fn follow(&mut self, link: &str, full_url: Option<&str>, is_reference: bool) -> Option<String> {
        let (url, fragment) = without_fragment(link);
        let own = full_url.and_then(RestfulUrl::parse).map(|url| url.base);
        let base = own.filter(|base| !base.is_empty()).unwrap_or(&self.base);
        let versioned = RestfulUrl::parse(url).filter(|url| url.version.is_some());
        let versionless = versioned.map(|url| url.versionless());
        let found = self
            .index
            .find(versionless.as_deref().unwrap_or(url), Some(base))?;
        let destination = &self.destinations[found.resolved()?];
        if destination.is_canonical && !is_reference {
            return None;
        }
        let Some(named) = versioned else {
            return Some(format!("{}{fragment}", destination.reference));
        };
        let is_local = self.base
            == if named.base.is_empty() {
                base
            } else {
                named.base
            };
        let original = is_local.then(|| {
            (
                format!("{}/{}", named.resource_type, named.id),
                url.to_owned(),
            )
        });
        Some(
            self.placeholder(
                destination.resource_type,
                Pending::Version(destination.entry, original),
            ) + fragment,
        )
    }

    /// The placeholder of a reference, if it is conditional.
    fn search(
        &mut self,
        entry: usize,
        reference: &str,
        full_url: Option<&str>,
    ) -> Option<Result<String>> {
        let (name, criteria) = reference.split_once('?')?;
        let resource_type = self.cx.catalog().resource_type(name)?;
        Some(Query::parse(criteria.as_bytes()).map(|mut criteria| {
            self.rewrite_criteria(resource_type, &mut criteria, full_url);
            let identity = criteria.on(resource_type);
            if let Some(known) = self.searches.get(&identity) {
                return known.clone();
            }
            let search = Conditional {
                entry,
                text: reference.into(),
                resource_type,
                criteria,
            };
            let placeholder = self.placeholder(resource_type, Pending::Search(search));
            self.searches.insert(identity, placeholder.clone());
            placeholder
        }))
    }

    /// Points a write's criteria and links at what the entries become, and says whether its resource
    /// now has a placeholder.
    pub fn rewrite(
        &mut self,
        entry: usize,
        full_url: Option<&str>,
        write: &mut Write,
    ) -> Result<bool> {
        if let Some(criteria) = &mut write.criteria {
            self.rewrite_criteria(write.resource_type, criteria, full_url);
        }
        // The links that a patched resource already had are not the Bundle's.
        let mut old = HashSet::new();
        if let Some(json) = write.basis.as_ref().and_then(|basis| basis.body.as_deref()) {
            rewrite_links(self.cx.stored(json)?.0.node_mut(), &mut |link| {
                old.insert(link.to_owned());
                None
            });
        }
        let Some(resource) = write.referrer() else {
            return Ok(false);
        };
        let mut references = HashSet::new();
        each_reference(resource.node(), &mut |text, is_reference| {
            references.extend(is_reference.then(|| text.to_owned()))
        });
        let (mut waits, mut failure) = (false, None);
        rewrite_links(resource.node_mut(), &mut |link| {
            let is_reference = references.contains(link);
            let found = match self.follow(link, full_url, is_reference) {
                _ if old.contains(link) => None,
                None if is_reference && link.starts_with("urn:uuid:") => Some(Err(
                    Failure::invalid(format!("No entry has the fullUrl {}", quoted(link))),
                )),
                None if is_reference => self.search(entry, link, full_url),
                found => found.map(Ok),
            };
            let found = found?.map_err(|own| failure = Some(own)).ok()?;
            waits |= self.pending.contains_key(without_fragment(&found).0);
            Some(found)
        });
        failure.map_or(Ok(waits), Err)
    }

    /// Replaces the values of reference and uri parameters that name an entry.
    pub fn rewrite_criteria(
        &mut self,
        resource_type: &str,
        criteria: &mut Query,
        full_url: Option<&str>,
    ) {
        for (name, value) in &mut criteria.0 {
            if let Some(is_reference) = self.takes_links(resource_type, name) {
                let each = alternatives(value).into_iter().map(|one| {
                    let found = unescape(one)
                        .ok()
                        .and_then(|link| self.follow(&link, full_url, is_reference));
                    found.map_or_else(|| one.to_owned(), |link| escape(&link))
                });
                *value = each.collect::<Vec<_>>().join(",");
            }
        }
    }

    /// Whether the parameter at the end of a name is a reference, if it is that or a uri.
    fn takes_links(&self, resource_type: &str, mut name: &str) -> Option<bool> {
        let catalog = self.cx.catalog();
        let mut types = vec![resource_type];
        loop {
            let found = |code| {
                types
                    .iter()
                    .filter_map(|own| Some(&*catalog.find(own, code)?.definition))
                    .collect::<Vec<_>>()
            };
            (types, name) = match Name::parse(name).ok()? {
                Name::Parameter { code, modifier }
                    if modifier.is_none_or(|name| catalog.resource_type(name).is_some()) =>
                {
                    let kind = found(code).first()?.kind;
                    return matches!(kind, Kind::Reference | Kind::Uri)
                        .then_some(kind == Kind::Reference);
                }
                Name::Chain {
                    target: Some(next),
                    rest,
                    ..
                }
                | Name::ReverseChain {
                    source: next, rest, ..
                } => (vec![next], rest),
                Name::Chain {
                    reference, rest, ..
                } => (catalog.targets(&found(reference)), rest),
                _ => return None,
            };
        }
    }

    /// The criteria with their placeholders replaced. `None` while one of those has no outcome.
    pub fn settled(&self, criteria: &Query, outcomes: &Outcomes) -> Option<Query> {
        let settle = |one| match self.pending.contains_key(one) {
            true => outcomes.get(one).map(String::as_str),
            false => Some(one),
        };
        let each = criteria.0.iter().map(|(name, value)| {
            let values = alternatives(value)
                .into_iter()
                .map(settle)
                .collect::<Option<Vec<_>>>()?;
            Some((name.clone(), values.join(",")))
        });
        each.collect::<Option<_>>().map(Query)
    }
}

/// Replaces the placeholders that have an outcome.
pub(super) fn settle(resource: &mut Resource, outcomes: &Outcomes) {
    rewrite_links(resource.node_mut(), &mut |link| {
        let (url, fragment) = without_fragment(link);
        Some(format!("{}{fragment}", outcomes.get(url)?))
    });
}
