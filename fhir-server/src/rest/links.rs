//! The links between the entries of a transaction.

use std::collections::HashMap;

use fhir_core::unstable::RestfulUrl;
use fhir_core::unstable::resolve::{BundleIndex, EntryFacts};
use fhir_resources::ResourceExt;
use fhir_resources::r5::Resource;

use super::request::Query;
use crate::failure::{Failure, Result, quoted};
use crate::model;
use crate::search::catalog::resource_type;

/// What each entry's `fullUrl` has become.
#[derive(Default)]
pub(super) struct Links {
    destinations: Vec<Destination>,
    /// Finds the destination of a reference, once it is [complete](Self::complete).
    index: BundleIndex,
    /// Finds that of any other link, which must be a `fullUrl` to the letter.
    by_full_url: HashMap<String, usize>,
}

struct Destination {
    /// `Type/id`.
    reference: String,
    /// The `fullUrl` is also the resource's canonical URL, which stays what it is wherever it is used.
    is_canonical: bool,
}

/// The type and criteria of a conditional reference.
pub(super) fn conditional(reference: &str) -> Option<(&'static str, &str)> {
    let (name, criteria) = reference.split_once('?')?;
    Some((resource_type(name)?, criteria))
}

impl Links {
    pub fn add(&mut self, full_url: &str, resource: &Resource, id: &str) -> Result<()> {
        let node = model::node(resource);
        let reference = format!("{}/{id}", node.type_name());
        let destination = Destination {
            reference,
            is_canonical: node.get_str("url") == Some(full_url),
        };
        self.destinations.push(destination);
        self.index.push(EntryFacts::of_full_url(Some(full_url)));
        match self
            .by_full_url
            .insert(full_url.into(), self.destinations.len() - 1)
        {
            Some(_) => Err(Failure::invalid(format!(
                "An earlier entry also has the fullUrl {}",
                quoted(full_url)
            ))),
            None => Ok(()),
        }
    }

    /// Call this after the last entry.
    pub fn complete(&mut self) {
        self.index.sort();
    }

    /// `link` with the destination that `find` gives for the part before its fragment.
    fn follow(&self, link: &str, find: impl Fn(&str) -> Option<usize>) -> Option<String> {
        let (url, fragment) = link.split_at(link.find('#').unwrap_or(link.len()));
        Some(format!(
            "{}{fragment}",
            self.destinations[find(url)?].reference
        ))
    }

    fn find(&self, link: &str) -> Option<String> {
        self.follow(link, |url| {
            self.by_full_url
                .get(url)
                .copied()
                .filter(|at| !self.destinations[*at].is_canonical)
        })
    }

    /// Points a resource's links at what the entries have become. `full_url` is its own entry's.
    pub fn rewrite(&self, resource: &mut Resource, full_url: Option<&str>) -> Result<()> {
        let base = full_url
            .and_then(RestfulUrl::parse)
            .map_or("", |url| url.base);
        let mut dangling = None;
        resource.rewrite_references(|reference| {
            let found = self.follow(reference, |url| {
                self.index.find(url, Some(base))?.resolved()
            });
            if found.is_none() && reference.starts_with("urn:uuid:") {
                dangling = Some(quoted(reference));
            }
            found
        });
        resource.rewrite_links(|link| self.find(link));
        dangling.map_or(Ok(()), |url| {
            Err(Failure::invalid(format!("No entry has the fullUrl {url}")))
        })
    }

    /// Replaces the search values that are the temporary id of an entry.
    pub fn rewrite_query(&self, query: &mut Query) {
        for (_, value) in query
            .0
            .iter_mut()
            .filter(|(name, value)| value.starts_with("urn:") && !name.ends_with("identifier"))
        {
            if let Some(reference) = self.find(value) {
                *value = reference;
            }
        }
    }
}
