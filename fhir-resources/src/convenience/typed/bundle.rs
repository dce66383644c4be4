//! Reading a Bundle, and building a collection or a document.

use std::collections::HashMap;

use fhir_core::__private::Value;
use fhir_core::unstable::RestfulUrl;
use fhir_core::unstable::resolve::find_entry;

use super::release::prelude::*;
use super::release::{Bundle, BundleEntry, BundleType, Identifier, Reference, Resource};
use crate::convenience::{AsType, BaseType, ResourceExt, urn};

impl Bundle {
    /// A Bundle with no entries.
    pub fn new(r#type: BundleType) -> Self {
        Self {
            r#type: Some(r#type.into()),
            ..Self::default()
        }
    }

    /// A document with no entries. [`push`](Self::push) its Composition and all that this refers to.
    pub fn document(identifier: Identifier, timestamp: impl Into<Instant>) -> Self {
        Self {
            identifier: Some(Box::new(identifier)),
            timestamp: Some(timestamp.into()),
            ..Self::new(BundleType::Document)
        }
    }

    /// Adds a resource under a new `urn:uuid:`, and gives the reference by which other entries
    /// name it. A document's Composition and a message's MessageHeader go first, whenever they come.
    pub fn push(&mut self, resource: impl Into<Resource>) -> Reference {
        let (resource, urn) = (resource.into(), urn::new_urn());
        let leader = match self.r#type.value() {
            Some(BundleType::Document) => Some("Composition"),
            Some(BundleType::Message) => Some("MessageHeader"),
            _ => None,
        };
        let leads = |resource: &Resource| leader == Some(resource.node().type_name());
        let goes_first = leads(&resource) && !self.resources().next().is_some_and(leads);
        let entry = BundleEntry {
            full_url: Some(urn.as_str().into()),
            resource: Some(resource),
            ..BundleEntry::default()
        };
        self.entry
            .insert(if goes_first { 0 } else { self.entry.len() }, entry);
        Reference::new(urn)
    }

    /// The entries' resources, in order.
    pub fn resources(&self) -> impl Iterator<Item = &Resource> {
        self.entry
            .iter()
            .filter_map(|entry| entry.resource.as_ref())
    }

    /// The entries' resources of one type, in order.
    pub fn resources_of<T: FhirResource + BaseType>(&self) -> impl Iterator<Item = &T> {
        self.resources().filter_map(AsType::as_type)
    }

    /// The entries' resources of one type, to change.
    pub fn resources_of_mut<T: FhirResource + BaseType>(&mut self) -> impl Iterator<Item = &mut T> {
        self.entry
            .iter_mut()
            .filter_map(|entry| entry.resource.as_type_mut())
    }

    /// Each of the entries' resources that has the base type of the profile `P`, as a `P`, or else the report of
    /// why it is none. As `try_from` does, this validates each by itself.
    #[cfg(engine)]
    pub fn resources_as<P: FhirProfile<Release = super::Marker> + FhirResource>(
        &self,
    ) -> impl Iterator<Item = Result<P, crate::Report>> {
        fhir_core::__private::entries_as(self.node())
    }

    /// This Bundle with each `urn:uuid:` of an entry replaced by one that only counts the entries, in the
    /// references and links too. It is for tests and snapshots: such names are not unique outside the Bundle.
    #[must_use]
    pub fn with_repeatable_uuids(mut self) -> Self {
        let entries = self.entry.iter().enumerate();
        let names: HashMap<String, String> = entries
            .filter_map(|(index, entry)| Some((index, entry.full_url.as_str()?)))
            .filter(|(_, old)| old.starts_with("urn:uuid:"))
            .map(|(index, old)| (old.to_owned(), urn::numbered_urn(index)))
            .collect();
        self.rewrite_links(|old| names.get(old).cloned());
        self
    }

    /// Takes the entries' resources out of the Bundle.
    pub fn into_resources(self) -> impl Iterator<Item = Resource> {
        self.entry.into_iter().filter_map(|entry| entry.resource)
    }

    /// The entry's resource that a reference names: by its `fullUrl` or its canonical URL, and for `Type/id` on any
    /// server. A version in the reference must be the resource's. `None` if no entry fits, or several do. This looks
    /// at every entry. Where the entry that holds the reference is known, prefer [`resolve_from`](Self::resolve_from).
    pub fn resolve(&self, reference: &Reference) -> Option<&Resource> {
        self.find(reference.reference.as_str()?, None)
    }

    /// The `T` that a reference within `entry` names, by the specification's rules: `#id` is
    /// contained in it, and `Type/id` is on the server that its `fullUrl` names, if that names one.
    pub fn resolve_from<'a, T: FhirResource + BaseType>(
        &'a self,
        entry: &'a BundleEntry,
        reference: &Reference,
    ) -> Option<&'a T> {
        let literal = reference.reference.as_str()?;
        let holder = entry.full_url.as_str().and_then(RestfulUrl::parse);
        match literal.strip_prefix('#') {
            Some("") => entry.resource.as_type(),
            Some(_) => entry.resource.as_ref()?.resolve_contained(reference),
            None => self
                .find(literal, Some(holder.map_or("", |url| url.base)))?
                .as_type(),
        }
    }

    fn find(&self, literal: &str, base: Option<&str>) -> Option<&Resource> {
        self.entry
            .get(find_entry(self.node(), literal, base)?)?
            .resource
            .as_ref()
    }
}
