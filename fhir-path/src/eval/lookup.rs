//! Finds an item in a collection in constant time.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::{BuildHasher, Hasher};

use super::Item;
use super::equality::{equal, hash};
use crate::Node;
use crate::budget::Budget;
use crate::error::Result;

/// A collection of up to this many items is searched without hashing.
const SMALL: usize = 12;

/// An index of one collection, which may grow at its end between searches.
#[derive(Default)]
pub(super) struct Lookup {
    /// The position of an item by its hash. A different item with that hash takes the next key.
    positions: Option<HashMap<u64, usize>>,
    indexed: usize,
}

impl Lookup {
    pub fn contains<N: Node>(
        &mut self,
        items: &[Item<'_, N>],
        wanted: &Item<'_, N>,
        budget: &mut Budget,
    ) -> Result<bool> {
        self.search(items, wanted, false, budget)
    }

    /// Whether `items` lacks `wanted`. If so, the caller must make it the next of `items`.
    pub fn admits<N: Node>(
        &mut self,
        items: &[Item<'_, N>],
        wanted: &Item<'_, N>,
        budget: &mut Budget,
    ) -> Result<bool> {
        Ok(!self.search(items, wanted, true, budget)?)
    }

    fn search<N: Node>(
        &mut self,
        items: &[Item<'_, N>],
        wanted: &Item<'_, N>,
        add: bool,
        budget: &mut Budget,
    ) -> Result<bool> {
        if items.len() <= SMALL {
            return scan(items, wanted, budget);
        }
        while let Some(next) = items.get(self.indexed) {
            self.probe(items, next, Some(self.indexed), budget)?;
            self.indexed += 1;
        }
        let found = self.probe(items, wanted, add.then_some(items.len()), budget)?;
        self.indexed += usize::from(add && !found);
        Ok(found)
    }

    fn probe<N: Node>(
        &mut self,
        items: &[Item<'_, N>],
        wanted: &Item<'_, N>,
        position: Option<usize>,
        budget: &mut Budget,
    ) -> Result<bool> {
        let positions = self.positions.get_or_insert_default();
        let mut state = positions.hasher().build_hasher();
        hash(wanted, &mut state, budget)?;
        let mut key = state.finish();
        loop {
            match positions.entry(key) {
                Entry::Occupied(entry) => {
                    if equal(&items[*entry.get()], wanted, budget)? == Some(true) {
                        return Ok(true);
                    }
                }
                Entry::Vacant(entry) => {
                    position.map(|position| entry.insert(position));
                    return Ok(false);
                }
            }
            key = key.wrapping_add(1);
        }
    }
}

#[inline]
pub(super) fn scan<N: Node>(
    items: &[Item<'_, N>],
    wanted: &Item<'_, N>,
    budget: &mut Budget,
) -> Result<bool> {
    for item in items {
        if equal(item, wanted, budget)? == Some(true) {
            return Ok(true);
        }
    }
    Ok(false)
}
