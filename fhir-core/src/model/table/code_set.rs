//! The codes of a required binding.

use std::sync::OnceLock;

use crate::base::{alternatives, suggestion};

/// A closed value set.
#[derive(Debug)]
pub struct CodeSet {
    url: &'static str,
    system: &'static str,
    lines: &'static str,
    docs: &'static [NameAndDoc],
    entries: OnceLock<Box<[CodeEntry]>>,
}

type NameAndDoc = (&'static str, &'static str);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CodeEntry {
    pub code: &'static str,
    pub system: Option<&'static str>,
}

impl CodeSet {
    /// `lines` has one line for each code, with a tab and its system after it where that is not
    /// `system`. An empty `url` or `system` means that there is none.
    pub const fn new(url: &'static str, system: &'static str, lines: &'static str) -> Self {
        Self {
            url,
            system,
            lines,
            docs: &[],
            entries: OnceLock::new(),
        }
    }

    /// Adds the Rust name and the doc comment of the enum, and then of each variant.
    #[must_use]
    pub const fn documented(mut self, docs: &'static [NameAndDoc]) -> Self {
        self.docs = docs;
        self
    }

    /// Those of the enum and of its variants, if this is an author's enum.
    pub fn docs(&self) -> Option<(NameAndDoc, &'static [NameAndDoc])> {
        self.docs
            .split_first()
            .map(|(own, variants)| (*own, variants))
    }

    pub fn url(&self) -> Option<&'static str> {
        Some(self.url).filter(|url| !url.is_empty())
    }

    /// The codes, in the order of the enum's variants.
    #[inline]
    pub fn entries(&self) -> &[CodeEntry] {
        self.entries.get_or_init(|| {
            let entry = |line: &'static str| {
                let (code, system) = line.split_once('\t').unwrap_or((line, self.system));
                CodeEntry {
                    code,
                    system: Some(system).filter(|system| !system.is_empty()),
                }
            };
            self.lines.lines().map(entry).collect()
        })
    }

    pub fn position(&self, code: &str) -> Option<usize> {
        self.entries().iter().position(|entry| entry.code == code)
    }

    /// The system of the first entry with this code.
    pub fn system_of(&self, code: &str) -> Option<&'static str> {
        self.entries()[self.position(code)?].system
    }

    pub fn contains(&self, code: &str) -> bool {
        self.position(code).is_some()
    }

    /// Whether the set has this code in this system. A code with no system of its own matches any.
    pub fn contains_coding(&self, system: Option<&str>, code: &str) -> bool {
        let mut entries = self.entries().iter();
        entries
            .any(|entry| entry.code == code && (entry.system.is_none() || entry.system == system))
    }

    /// `must be one of: usual | official | …`, and the fix if `found` is close to a code.
    pub fn expectation(&self, found: &str) -> String {
        let codes = || self.entries().iter().map(|entry| entry.code);
        format!(
            "must be one of: {}{}",
            alternatives(codes()),
            suggestion(found, codes())
        )
    }
}
