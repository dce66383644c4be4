//! The value sets that one takes in: whether they are all at hand and sound.

use std::sync::OnceLock;

use foldhash::HashSet;

use super::index::{FEW_PARTS, PartIndex};
use super::membership::MAX_DEPTH;
use super::{Missing, Terminology, ValueSet, Versions};

/// What is known of a value set that takes in many others, so that no question has to visit them all.
#[derive(Default)]
pub(super) struct Imports {
    /// For its includes and its excludes.
    pub indices: [OnceLock<PartIndex>; 2],
    is_sound: OnceLock<()>,
}

impl<'a> Terminology<'a> {
    /// The value set that a part of `owner` names, if it is contained or loaded.
    pub(super) fn import(
        self,
        owner: &'a ValueSet,
        canonical: &'a str,
        versions: &'a Versions,
    ) -> Result<&'a ValueSet, Missing<'a>> {
        match canonical
            .strip_prefix('#')
            .and_then(|id| owner.contained.get(id))
        {
            Some(contained) => Ok(contained),
            None => self.loaded_set(canonical, versions),
        }
    }

    pub(super) fn loaded_set(
        self,
        canonical: &'a str,
        versions: &'a Versions,
    ) -> Result<&'a ValueSet, Missing<'a>> {
        let (url, version) = versions.of_value_set(canonical);
        let set = self
            .loaded
            .and_then(|loaded| loaded.value_set(url, version));
        set.ok_or(Missing::ValueSet(canonical))?
            .get()
            .map_err(Missing::Unreadable)
    }

    /// Finds what is wrong with a value set whatever the code: a circle, a filter with no value, or a value
    /// set that is not at hand.
    pub fn check(self, set: &'a ValueSet, versions: &'a Versions) -> Result<(), Missing<'a>> {
        let is_large = set.imports().nth(FEW_PARTS).is_some() && versions.value_sets.is_empty();
        let loaded = self.loaded.filter(|_| is_large);
        let known = loaded.map(|loaded| loaded.imports(set, Imports::default));
        if known
            .as_ref()
            .is_some_and(|known| known.is_sound.get().is_some())
        {
            return Ok(());
        }
        self.check_within(set, versions, &mut Vec::new(), &mut HashSet::default())?;
        if let Some(known) = known {
            known.is_sound.get_or_init(|| ());
        }
        Ok(())
    }

    fn check_within(
        self,
        set: &'a ValueSet,
        versions: &'a Versions,
        path: &mut Vec<u64>,
        sound: &mut HashSet<u64>,
    ) -> Result<(), Missing<'a>> {
        if sound.contains(&set.identity()) {
            return Ok(());
        }
        if path.contains(&set.identity()) || path.len() >= MAX_DEPTH {
            return Err(Missing::Circular);
        }
        if let Some((property, op)) = &set.empty_filter {
            return Err(Missing::FilterValue { property, op });
        }
        path.push(set.identity());
        for canonical in set.imports() {
            match self.import(set, canonical, versions) {
                Ok(import) => self.check_within(import, versions, path, sound)?,
                Err(_) if self.is_built_in(canonical) || set.has_whole_expansion() => {}
                Err(missing) => return Err(missing),
            }
        }
        path.pop();
        sound.insert(set.identity());
        Ok(())
    }
}
