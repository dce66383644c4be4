//! The registry of things that are found by a canonical URL.

use std::cmp::Ordering;

use foldhash::HashMap;

use crate::base::canonical::{fits, split};

/// Every loaded version of every URL.
#[derive(Debug, Clone)]
pub struct Catalog<T> {
    by_url: HashMap<String, Vec<(String, T)>>,
}

impl<T> Default for Catalog<T> {
    fn default() -> Self {
        Self {
            by_url: HashMap::default(),
        }
    }
}

impl<T> Catalog<T> {
    /// Adds an item, in place of any with the same URL and version.
    pub fn insert(&mut self, url: &str, version: Option<&str>, item: T) {
        let version = version.unwrap_or_default();
        let versions = self.by_url.entry(url.to_owned()).or_default();
        versions.retain(|(other, _)| other != version);
        let newer = versions.partition_point(|(other, _)| compare(other, version).is_gt());
        versions.insert(newer, (version.to_owned(), item));
    }

    /// The version that `canonical` asks for, where `1.2` finds `1.2.3`; the latest if it asks for none.
    pub fn get(&self, canonical: &str) -> Option<&T> {
        self.get_with_version(canonical).map(|(_, item)| item)
    }

    /// What [`get`](Self::get) finds, with its version. That is empty for what has none.
    pub fn get_with_version(&self, canonical: &str) -> Option<(&str, &T)> {
        if self.is_empty() {
            return None;
        }
        let (url, wanted) = split(canonical);
        self.find(url, wanted)
    }

    pub fn find(&self, url: &str, wanted: Option<&str>) -> Option<(&str, &T)> {
        let versions = self.by_url.get(url)?;
        let found = match wanted {
            None => versions.first(),
            Some(wanted) => versions
                .iter()
                .find(|(version, _)| version == wanted)
                .or_else(|| versions.iter().find(|(version, _)| fits(version, wanted))),
        };
        found.map(|(version, item)| (version.as_str(), item))
    }

    /// The versions of a URL that are here, latest first.
    pub fn versions(&self, url: &str) -> impl Iterator<Item = &str> {
        let versions = self.by_url.get(url).into_iter().flatten();
        versions.map(|(version, _)| version.as_str())
    }

    pub fn is_empty(&self) -> bool {
        self.by_url.is_empty()
    }

    pub fn items(&self) -> impl Iterator<Item = &T> {
        self.by_url.values().flatten().map(|(_, item)| item)
    }
}

/// Orders versions by their numbers, with `1.0.0-ballot` before `1.0.0`.
pub(super) fn compare(a: &str, b: &str) -> Ordering {
    fn key(version: &str) -> (Vec<(Option<u64>, &str)>, bool, &str) {
        let (numbers, label) = version.split_once('-').unwrap_or((version, ""));
        let parts = numbers.split('.').map(|part| (part.parse().ok(), part));
        (parts.collect(), label.is_empty(), label)
    }
    key(a).cmp(&key(b))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_latest_version_unless_one_is_named() {
        let mut catalog = Catalog::default();
        for version in ["1.9.0", "1.10.0", "1.10.0-ballot", "0.5.1"] {
            catalog.insert("u", Some(version), version);
        }
        assert_eq!(catalog.get("u"), Some(&"1.10.0"));
        assert_eq!(catalog.get("u|1.10.0-ballot"), Some(&"1.10.0-ballot"));
        assert_eq!(catalog.get("u|0.5"), Some(&"0.5.1"));
        assert_eq!(catalog.get("u|1.x"), Some(&"1.10.0"));
        assert_eq!(catalog.get("u|2"), None);
    }
}
