//! The references between the entries of a Bundle, whose creates have been given ids of ours.
//!
//! A reference such as `Patient/1` that went on naming a create's old id would lead to whoever has that id on the server.

use std::collections::HashSet;

use fhir_core::unstable::RestfulUrl;
use fhir_core::unstable::json::{Json, Members};
use fhir_core::unstable::resolve::{BundleIndex, EntryFacts};

use super::entry::{Entry, Intent, quoted, replacing};

#[derive(Default)]
pub struct Links {
    index: BundleIndex,
    /// For each entry, its new `Type/id` if it was a create.
    created: Vec<Option<String>>,
    /// The `Type/id` that each create had in the input.
    placeholders: HashSet<String>,
}

impl Links {
    /// Takes the text of each entry in the input, and what that has become.
    pub fn of<'a>(entries: impl Iterator<Item = (&'a str, &'a Entry)>) -> Self {
        let mut links = Self::default();
        for (json, entry) in entries {
            let members = Members::parse(json).ok();
            let part = |name| Members::parse(members.as_ref()?.raw(name)?).ok();
            let (resource, request) = (part("resource"), part("request"));
            let text = |part: &Option<Members<'_>>, key| part.as_ref()?.text(key);
            let kind = text(&resource, "resourceType");
            let was_create = entry.intent == Intent::Store
                && text(&request, "method").is_some_and(|it| it == "POST");
            if let (true, Some(kind), Some(id)) = (was_create, &kind, text(&resource, "id")) {
                links.placeholders.insert(format!("{kind}/{id}"));
            }
            links.created.push(was_create.then(|| entry.target.clone()));
            links.index.push(EntryFacts {
                kind: kind.map(Into::into),
                ..EntryFacts::of_full_url(text(&members, "fullUrl").as_deref())
            });
        }
        links.index.sort();
        links
    }

    /// Points the references of a transaction's entry at the new ids. The server resolves those by `urn:` itself.
    pub fn rewrite(&self, entry: &mut Entry) -> Result<(), String> {
        let mut is_changed = false;
        let resource = self.follow_each(entry, &mut |reference, target| {
            if !reference.starts_with("urn:") {
                (*reference, is_changed) = (target.into(), true);
            }
        })?;
        if is_changed && let Ok(members) = Members::parse(&entry.json) {
            entry.json = replacing(&members, &[("resource", &resource.to_string())]);
        }
        Ok(())
    }

    /// Refuses an entry of a batch that depends on another.
    pub fn check_independent(&self, entry: &Entry) -> Result<(), String> {
        let mut tie = None;
        self.follow_each(entry, &mut |reference, _| tie = Some(quoted(reference)))?;
        tie.map_or(Ok(()), |reference| {
            Err(format!(
                "it refers to another entry as {reference}, which only a transaction can resolve"
            ))
        })
    }

    /// Calls `found` with each reference that means nothing outside the Bundle, and with what stands for it.
    fn follow_each(
        &self,
        entry: &Entry,
        found: &mut dyn FnMut(&mut Box<str>, &str),
    ) -> Result<Json, String> {
        let full_url = entry.full_url();
        let own = full_url.as_deref().and_then(RestfulUrl::parse);
        let base = own.map_or("", |url| url.base);
        let mut resource = entry.resource().unwrap_or(Json::Null);
        each_own_reference(&mut resource, &mut |reference| {
            if let Some(target) = self.follow(reference, base)? {
                found(reference, &target);
            }
            Ok(())
        })?;
        Ok(resource)
    }

    fn follow(&self, reference: &str, base: &str) -> Result<Option<String>, String> {
        let found = self.index.find(reference, Some(base));
        match found.map(|it| (it.resolved(), &self.created[it.entry])) {
            Some((Some(_), Some(target))) => Ok(Some(target.clone())),
            Some((Some(_), None)) => Ok(reference.starts_with("urn:").then(|| reference.into())),
            Some((None, None)) | None if !self.is_placeholder(reference) => Ok(None),
            _ => Err(format!(
                "the reference {} may mean a resource that this Bundle creates, whose id a server ignores: \
                 refer to that by a fullUrl of its own, or send it by PUT to keep its id",
                quoted(reference)
            )),
        }
    }

    fn is_placeholder(&self, reference: &str) -> bool {
        RestfulUrl::parse(reference)
            .is_some_and(|url| self.placeholders.contains(&url.versionless()))
    }
}

/// The references in a Bundle that is itself a resource are among its own entries.
fn each_own_reference(
    json: &mut Json,
    found: &mut dyn FnMut(&mut Box<str>) -> Result<(), String>,
) -> Result<(), String> {
    if json.text("resourceType") == Some("Bundle") {
        return Ok(());
    }
    match json {
        Json::Array(items) => (items.iter_mut()).try_for_each(|it| each_own_reference(it, found)),
        Json::Object(members) => members.iter_mut().try_for_each(|(key, value)| match value {
            Json::String(text) if key == "reference" => found(text),
            _ => each_own_reference(value, found),
        }),
        _ => Ok(()),
    }
}
