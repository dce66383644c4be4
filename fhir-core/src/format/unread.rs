//! The places that the reader could not read. What is absent there is not known to be missing.

use std::collections::HashMap;

use crate::base::{Issue, nearest};
use crate::model::FieldInfo;

/// A tree of the paths of the reader's issues.
#[derive(Default)]
pub struct UnreadPaths {
    /// Whether an issue is at this very place, and not only below it.
    pub is_here: bool,
    /// The same for an issue that is no error, which excuses nothing.
    pub is_tolerated_here: bool,
    /// Whether an error is at this place or below it.
    has_error: bool,
    /// By an element's name, or by a key as it was written.
    named: Option<HashMap<String, UnreadPaths>>,
    items: Option<HashMap<usize, UnreadPaths>>,
}

impl UnreadPaths {
    pub fn none() -> &'static Self {
        static NONE: UnreadPaths = UnreadPaths {
            is_here: false,
            is_tolerated_here: false,
            has_error: false,
            named: None,
            items: None,
        };
        &NONE
    }

    /// `is_error` says which rules are errors. What another has left out is judged as absent.
    pub fn new(unread: &[Issue], is_error: impl Fn(&str) -> bool) -> Self {
        let mut root = Self::default();
        for issue in unread.iter().filter(|issue| !issue.is_lossless) {
            let (mut at, is_error) = (&mut root, is_error(issue.rule()));
            for segment in issue.path().segments() {
                at.has_error |= is_error;
                let name = segment.name().trim_start_matches('_');
                at = at
                    .named
                    .get_or_insert_default()
                    .entry(name.to_owned())
                    .or_default();
                if let Some(index) = segment.index() {
                    at.has_error |= is_error;
                    at = at.items.get_or_insert_default().entry(index).or_default();
                }
            }
            at.has_error |= is_error;
            at.is_here |= is_error;
            at.is_tolerated_here |= !is_error;
        }
        root
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        !self.has_error && self.named.is_none() && self.items.is_none()
    }

    /// This, if an error is at it or below it.
    pub fn with_error(&self) -> Option<&Self> {
        self.has_error.then_some(self)
    }

    pub fn child(&self, name: &str) -> Option<&Self> {
        self.step(name, None)?.with_error()
    }

    pub fn item(&self, index: usize) -> Option<&Self> {
        self.items.as_ref()?.get(&index)?.with_error()
    }

    /// A child or an item of it, even if its issues are no errors.
    pub fn step(&self, name: &str, index: Option<usize>) -> Option<&Self> {
        let whole = self.named.as_ref()?.get(name)?;
        index.map_or(Some(whole), |index| whole.items.as_ref()?.get(&index))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        let named = self.named.iter().flatten();
        named.filter_map(|(name, below)| below.with_error().map(|_| name.as_str()))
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
