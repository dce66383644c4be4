//! What the index holds about one version of a resource.

use super::range::Interval;

/// Names one facet of one search parameter of one resource type.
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

    /// The key of the parameter at this position in the catalog.
    pub fn of_parameter(position: u32) -> Self {
        Self((position + 1) * 4)
    }

    pub fn facet(self, facet: Facet) -> Self {
        Self(self.0 + facet as u32)
    }

    /// Where an ordered parameter, which has no facets, keeps the hull of its values: by its width.
    pub fn hulls(self) -> [Self; 3] {
        [1, 2, 3].map(|width| Self(self.0 + width))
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
/// | uri | as written | | | |
/// | literal reference | the id | the type | the base, if absolute | the version id |
/// | other reference | the URL | | | the canonical's version |
/// | label | its identity | the element of `meta` | its JSON | |
#[derive(Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Term {
    pub value: String,
    pub system: String,
    pub exact: Option<String>,
    pub version: Option<String>,
}

impl Term {
    pub fn new(value: impl Into<String>, system: &str) -> Self {
        Self {
            value: value.into(),
            system: system.into(),
            ..Self::default()
        }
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
}
