//! The definition that a resource names by a canonical URL: contained in it, in its Bundle, or loaded.

use std::any::Any;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::{Place, Walk, rule};
use crate::base::canonical;
use crate::format::json::{Json, to_json};
use crate::model::{Node, NodeIdentity, ReleaseTable};
use crate::profile::registry::Prepared;

/// A definition in the form that its rules need. There is one for each resource type.
pub(super) trait Named: Any + Send + Sync + Sized {
    const TYPE: &'static str;

    fn read(json: &Json, release: &'static ReleaseTable) -> Self;
}

/// What is worked out about a resource once, however many of its parts ask.
#[derive(Default)]
pub(super) struct Known {
    /// The contained definitions that have been read.
    definitions: HashMap<NodeIdentity, Prepared>,
    /// What a link in a narrative may lead to, in the resource that was last asked about.
    pub anchors: Option<(NodeIdentity, HashSet<String>)>,
}

pub(super) type Memo = Option<Box<Known>>;

fn prepare<T: Named>(json: &str, release: &'static ReleaseTable) -> Prepared {
    let json = Json::parse(json).map_err(|error| error.to_string())?;
    Ok(Arc::new(T::read(&json, release)))
}

fn is_deeper(node: Node<'_>, room: usize) -> bool {
    let mut children = node.fields().flat_map(|(_, field)| field.iter());
    children.any(|child| room == 0 || is_deeper(child, room - 1))
}

impl<'a> Walk<'a> {
    /// The JSON of a resource, unless it is nested past the limit.
    pub(super) fn json_of(&self, resource: Node<'_>) -> Result<String, String> {
        if is_deeper(resource, self.settings.limits.depth) {
            return Err("it is nested too deep".to_owned());
        }
        Ok(to_json(resource))
    }

    /// Reads a definition that is part of the value being validated.
    pub(super) fn read_definition<T: Named>(&self, resource: Node<'_>) -> Prepared {
        prepare::<T>(&self.json_of(resource)?, self.release)
    }

    /// The definition that `canonical` means where the walk stands, or why there is none.
    pub(super) fn find_named<T: Named>(&mut self, canonical: &str) -> Result<Arc<T>, String> {
        let documents = &self.settings.profiles.documents;
        let found = match canonical.strip_prefix('#') {
            Some(id) => self.contained_definition::<T>(id),
            None => self.bundled_definition::<T>(canonical).or_else(|| {
                let document = documents.get(T::TYPE, canonical)?;
                Some(document.prepared(|json| prepare::<T>(json, self.release)))
            }),
        };
        let absence = || match documents.latest_version(T::TYPE, canonical::unversioned(canonical))
        {
            Some(version) => format!("the loaded version of this {} is {version}", T::TYPE),
            None if canonical.starts_with('#') => format!("it is no contained {}", T::TYPE),
            None => format!("this {} is not loaded", T::TYPE),
        };
        let prepared = found.ok_or_else(absence)?;
        let unreadable = |cause| format!("this {} cannot be read: {cause}", T::TYPE);
        prepared
            .map_err(unreadable)?
            .downcast()
            .map_err(|_| absence())
    }

    /// The definition that the value at `place` names. If there is none, it reports what goes unchecked.
    pub(super) fn named<T: Named>(&mut self, place: &Place<'_, 'a>) -> Option<Arc<T>> {
        let canonical = place.node.as_str().filter(|text| !text.is_empty())?;
        self.find_named(canonical)
            .map_err(|reason| {
                let message = format!("was not checked: {reason}");
                self.warn(place, rule::NOT_CHECKED, Some(canonical), message);
            })
            .ok()
    }

    fn contained_definition<T: Named>(&mut self, id: &str) -> Option<Prepared> {
        let resource = self
            .scope
            .local(id)
            .filter(|it| it.type_name() == T::TYPE)?;
        let key = resource.identity()?;
        if let Some(known) = self
            .named
            .as_ref()
            .and_then(|memo| memo.definitions.get(&key))
        {
            return Some(known.clone());
        }
        let prepared = self.read_definition::<T>(resource);
        self.named
            .get_or_insert_default()
            .definitions
            .insert(key, prepared.clone());
        Some(prepared)
    }

    fn bundled_definition<T: Named>(&self, canonical: &str) -> Option<Prepared> {
        let entries = self.scope.entries.as_ref()?;
        let index = entries.index();
        let find = |url| index.find(url, self.scope.base)?.resolved();
        let at = find(canonical).or_else(|| find(canonical::unversioned(canonical)))?;
        if index.kind(at)? != T::TYPE {
            return None;
        }
        let entry = index.prepared(at, || {
            let resource = entries.get(at)?.get("resource")?;
            let version = resource.get_str("version").unwrap_or_default().to_owned();
            Some((version, self.read_definition::<T>(resource)))
        })?;
        let (version, prepared) = entry.as_ref().as_ref()?;
        let wanted = canonical::split(canonical).1;
        wanted
            .is_none_or(|wanted| canonical::fits(version, wanted))
            .then(|| prepared.clone())
    }
}
