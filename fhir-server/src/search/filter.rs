//! A search as the store receives it: free of URL syntax, and of SQL.

use fhir_core::search::Prefix;

use super::entry::Key;
use super::range::Interval;
use crate::instant::Instant;

pub(crate) type Types = Vec<&'static str>;

/// The resources of `types` that pass every filter.
#[derive(Clone)]
pub(crate) struct Selection {
    /// `None` is every type.
    pub types: Option<Types>,
    pub filters: Vec<Filter>,
    pub order: Order,
}

#[derive(Clone)]
pub(crate) enum Filter {
    /// Some row under one of the keys passes one of the tests.
    Terms(Vec<Key>, Vec<TermTest>),
    /// The same for ordered values. `hulls` has the keys of their parameters' hulls.
    Ranges {
        keys: Vec<Key>,
        hulls: Vec<Key>,
        tests: Vec<RangeTest>,
    },
    /// The version was written between one of these pairs of times, both included.
    Updated(Vec<(Instant, Instant)>),
    /// The resource has one of these types.
    OfType(Types),
    /// The resource is contained in another. Only the far end of a link can be.
    Contained,
    /// The version has been replaced since the snapshot.
    Replaced,
    /// The filter's links are followed in the store as it is now, whatever the snapshot.
    Now(Box<Filter>),
    Not(Box<Filter>),
    Any(Vec<Filter>),
    All(Vec<Filter>),
    /// Each of these `Terms` and `Ranges` is passed by rows of one and the same part.
    Together(Vec<Filter>),
    /// A link leads to or from a resource that passes the filter.
    Linked(Link, Box<Filter>),
    /// As `Ranges`. Other filters imply it, so it only serves to find candidates.
    Window(Vec<Key>, RangeTest),
    /// The text of the resource, or of its narrative alone, meets a query of [`words`](super::words).
    Words {
        query: String,
        is_narrative: bool,
    },
}

impl Filter {
    /// How many tests it holds.
    pub fn tests(&self) -> usize {
        match self {
            Self::Terms(_, tests) => tests.len(),
            Self::Ranges { tests, .. } => tests.len(),
            Self::Updated(spans) => spans.len(),
            Self::Now(filter) | Self::Not(filter) => filter.tests(),
            Self::Linked(link, filter) => {
                filter.tests() + link.far_filter.as_deref().map_or(0, Self::tests)
            }
            Self::Any(all) | Self::All(all) | Self::Together(all) => {
                all.iter().map(Self::tests).sum()
            }
            Self::OfType(_)
            | Self::Contained
            | Self::Replaced
            | Self::Window(..)
            | Self::Words { .. } => 1,
        }
    }

    /// As `Any`, but one filter stays as it is.
    pub fn any(filters: Vec<Self>) -> Self {
        <[Self; 1]>::try_from(filters).map_or_else(Self::Any, |[only]| only)
    }

    pub fn negated(self) -> Self {
        Self::Not(Box::new(self))
    }
}

/// The references under some keys, followed one way.
#[derive(Clone)]
pub(crate) struct Link {
    pub keys: Vec<Key>,
    pub direction: Direction,
    /// The types allowed at the far end. `None` is every type.
    pub far_types: Option<Types>,
    /// What fails this is not at the far end, as if it did not exist.
    pub far_filter: Option<Box<Filter>>,
}

impl Link {
    /// From any version of a resource to its latest, unless that is a deletion.
    pub fn to_latest() -> Self {
        Self {
            keys: vec![Key::ADDRESS],
            direction: Direction::Reverse,
            far_types: None,
            far_filter: None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    /// From the resource that holds the reference to its target.
    Forward,
    Reverse,
}

/// A test of a [`Term`](super::entry::Term).
#[derive(Clone)]
pub(crate) enum TermTest {
    Present,
    /// An empty system asks for a code that has none.
    Token {
        system: Option<String>,
        code: Option<String>,
    },
    /// One of these codes of a system.
    Codes {
        system: String,
        codes: Vec<String>,
    },
    /// The id in an address.
    Id(String),
    /// A reference to one of this server's resources of a type. Without `ids`, to any of them.
    Targets {
        resource_type: &'static str,
        ids: Option<Vec<String>>,
    },
    /// A reference to any resource of the type but this server's with the id: to a contained one too,
    /// and to one of another server.
    OtherThan {
        resource_type: &'static str,
        id: String,
    },
    Equals(String),
    StartsWith(String),
    Contains(String),
    ContainsCaseless(String),
    Exact {
        folded: String,
        exact: String,
    },
    /// For text of which folding leaves nothing.
    Verbatim {
        text: String,
        anywhere: bool,
    },
    /// A reference by type and id. Without a base it is to this server.
    Literal {
        base: Option<String>,
        resource_type: Option<&'static str>,
        id: String,
        version: Option<String>,
    },
    Canonical {
        url: String,
        version: Option<String>,
    },
    /// A canonical with this version, or with one that adds parts to it.
    VersionBelow {
        url: String,
        version: String,
    },
}

/// A test of a [`Range`](super::entry::Range).
#[derive(Clone)]
pub(crate) enum RangeTest {
    Present,
    /// Without a system, the code may also be the unit's text.
    Compare {
        prefix: Prefix,
        interval: Interval,
        is_date: bool,
        system: Option<String>,
        code: Option<String>,
    },
}

#[derive(Clone)]
pub(crate) enum Order {
    /// By the time of the last write, which needs no sorting.
    Written {
        descending: bool,
    },
    Sorted(Vec<Sort>),
}

#[derive(Clone)]
pub(crate) struct Sort {
    pub by: SortValue,
    pub descending: bool,
}

#[derive(Clone)]
pub(crate) enum SortValue {
    Id,
    Updated,
    Term(Vec<Key>),
    /// As `Term`, without the later words of names.
    String(Vec<Key>),
    Range(Vec<Key>),
}
