//! What the index holds about one version of a resource.

use super::range::Interval;

/// Names one facet of one source of values of one resource type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Key(pub u32);

/// The kinds of row that one parameter can have. Each but the first serves a modifier.
#[derive(Clone, Copy)]
pub(crate) enum Facet {
    Value,
    Text,
    Identifier,
    OfType,
}

impl Key {
    /// What references can call the resource: its type and id, and its canonical URL.
    pub const ADDRESS: Self = Self(0);
    /// Its profiles, tags and security labels, for `$meta`.
    pub const LABEL: Self = Self(1);

    /// Its references that no parameter selects.
    pub const REFERENCE: Self = Self(2);
    /// The versions that its references name, as `Type/id/_history/version`.
    pub const VERSIONED: Self = Self(3);

    /// Stands for `_lastUpdated`, which the log of versions answers without any rows.
    pub const UPDATED: Self = Self(u32::MAX);

    /// The first of four keys. Block 0 has the constants.
    pub fn of_block(block: u32) -> Self {
        Self(block * 4)
    }

    pub fn block(self) -> Self {
        Self(self.0 & !3)
    }

    pub fn facet(self, facet: Facet) -> Self {
        Self(self.0 + facet as u32)
    }

    /// Ordered values have no facets, and are kept by how wide they are: see [`window`](super::window).
    pub fn widths(self) -> [Self; 3] {
        [0, 1, 2].map(|width| Self(self.0 + width))
    }

    pub fn facets(self) -> [Self; 4] {
        [Facet::Value, Facet::Text, Facet::Identifier, Facet::OfType].map(|facet| self.facet(facet))
    }
}

/// A value that is matched as text.
///
/// | Kind | `value` | `system` | `exact` | `version` |
/// |---|---|---|---|---|
/// | token | the code in lower case | its system | the code, if its case counts | |
/// | string | folded | | as written; none for a later word of a name | |
/// | uri | as written | | | the version of a canonical, or of the resource that has this URL |
/// | literal reference | the id | the type | the base, if absolute | the version id |
/// | reference to a contained resource | `#id` | the type | | |
/// | other reference | the URL | | | the canonical's version |
/// | label | its identity | the element of `meta` | its JSON | |
#[derive(Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Term {
    pub value: String,
    pub system: String,
    pub exact: Option<String>,
    pub version: Option<String>,
    /// Which element it is from, among those that a composite ranges over.
    pub part: u32,
}

impl Term {
    pub fn new(value: impl Into<String>, system: &str) -> Self {
        Self {
            value: value.into(),
            system: system.into(),
            ..Self::default()
        }
    }

    /// Whether it is a reference to a contained resource, or the address of one.
    pub fn is_contained(&self) -> bool {
        self.value.starts_with('#') && self.exact.is_none() && !self.system.is_empty()
    }

    /// Whether a literal reference is to the server at `base`.
    pub fn is_local(&self, base: &str) -> bool {
        self.exact.as_ref().is_none_or(|own| own == base)
    }

    pub fn exact<T: Into<String>>(mut self, exact: Option<T>) -> Self {
        self.exact = exact.map(Into::into);
        self
    }

    pub fn version(mut self, version: Option<&str>) -> Self {
        self.version = version.map(String::from);
        self
    }
}

/// A value that is matched by order, with its unit if it is a quantity.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Range {
    pub interval: Interval,
    pub unit: Unit,
    /// As [`Term::part`].
    pub part: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Unit {
    pub system: Option<String>,
    pub code: Option<String>,
    pub text: Option<String>,
}

#[derive(Debug, Default)]
pub(crate) struct IndexEntry {
    pub terms: Vec<(Key, Term)>,
    pub ranges: Vec<(Key, Range)>,
    /// The type and the rows of each contained resource that a chain can reach.
    pub contained: Vec<(&'static str, IndexEntry)>,
}
