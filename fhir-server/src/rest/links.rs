//! The links between the entries of a transaction.

use std::collections::HashMap;

use fhir_resources::ResourceExt;
use fhir_resources::r5::Resource;

use super::request::Query;
use crate::failure::{Failure, Result, quoted};
use crate::model;
use crate::search::catalog::resource_type;
use crate::search::reference::Literal;

/// What each entry's `fullUrl` has become.
#[derive(Default)]
pub(super) struct Links(HashMap<String, Destination>);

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
        match self.0.insert(full_url.into(), destination) {
            Some(_) => Err(Failure::invalid(format!(
                "An earlier entry also has the fullUrl {}",
                quoted(full_url)
            ))),
            None => Ok(()),
        }
    }

    fn find(&self, link: &str, canonicals_too: bool) -> Option<String> {
        let (url, fragment) = link.split_at(link.find('#').unwrap_or(link.len()));
        let found = self
            .0
            .get(url)
            .filter(|found| canonicals_too || !found.is_canonical)?;
        Some(format!("{}{fragment}", found.reference))
    }

    /// Points a resource's links at what the entries have become. `full_url` is its own entry's.
    pub fn rewrite(&self, resource: &mut Resource, full_url: Option<&str>) -> Result<()> {
        let base = full_url
            .and_then(Literal::parse)
            .and_then(|literal| literal.base);
        let mut dangling = None;
        resource.rewrite_references(|reference| {
            // A relative reference starts from the base of the entry that holds it.
            let relative = || self.find(&format!("{}/{reference}", base?), true);
            let found = self.find(reference, true).or_else(relative);
            if found.is_none() && reference.starts_with("urn:uuid:") {
                dangling = Some(quoted(reference));
            }
            found
        });
        resource.rewrite_links(|link| self.find(link, false));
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
            if let Some(reference) = self.find(value, false) {
                *value = reference;
            }
        }
    }
}
