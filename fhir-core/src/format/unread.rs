//! The places that the reader could not read. What is absent there is not known to be missing.

use std::collections::HashMap;

use crate::base::{Issue, nearest};
use crate::model::FieldInfo;

/// A tree of the paths of the reader's issues.
#[derive(Default)]
pub struct UnreadPaths {
    /// Whether an issue is at this very place, and not only below it.
    pub is_here: bool,
    /// By an element's name, or by a key as it was written.
    named: Option<HashMap<String, UnreadPaths>>,
    items: Option<HashMap<usize, UnreadPaths>>,
}

impl UnreadPaths {
    pub fn none() -> &'static Self {
        static NONE: UnreadPaths = UnreadPaths {
            is_here: false,
            named: None,
            items: None,
        };
        &NONE
    }

    pub fn new(unread: &[Issue]) -> Self {
        let mut root = Self::default();
        for issue in unread.iter().filter(|issue| !issue.is_lossless) {
            let mut at = &mut root;
            for segment in issue.path().segments() {
                let name = segment.name().trim_start_matches('_');
                at = at
                    .named
                    .get_or_insert_default()
                    .entry(name.to_owned())
                    .or_default();
                if let Some(index) = segment.index() {
                    at = at.items.get_or_insert_default().entry(index).or_default();
                }
            }
            at.is_here = true;
        }
        root
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        !self.is_here && self.named.is_none() && self.items.is_none()
    }

    pub fn child(&self, name: &str) -> Option<&Self> {
        self.named.as_ref()?.get(name)
    }

    pub fn item(&self, index: usize) -> Option<&Self> {
        self.items.as_ref()?.get(&index)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.named
            .iter()
            .flat_map(|named| named.keys().map(String::as_str))
    }

    /// Whether something that was meant for `field` is unread: its own value, a choice of a type
    /// that it lacks, or a key that misspells it.
    pub fn touches(&self, field: &FieldInfo) -> bool {
        self.names().any(|key| match key.strip_prefix(field.name) {
            Some(suffix) if suffix.is_empty() || field.choice => true,
            _ => nearest(key, field.variants.iter().map(|variant| variant.key)).is_some(),
        })
    }
}
