//! A search as the store receives it: free of URL syntax, and of SQL.

use fhir_core::search::Prefix;

use super::entry::Key;
use super::range::{Bound, Interval};

pub(crate) type Types = Vec<&'static str>;

/// The resources of `types` that pass every filter.
pub(crate) struct Selection {
    /// `None` is every type.
    pub types: Option<Types>,
    pub filters: Vec<Filter>,
    pub order: Order,
}

pub(crate) enum Filter {
    /// Some row under one of the keys passes one of the tests.
    Terms(Vec<Key>, Vec<TermTest>),
    Ranges(Vec<Key>, Vec<RangeTest>),
    Not(Box<Filter>),
    /// A link leads to or from a resource that passes the filter.
    Linked(Link, Box<Filter>),
    /// A hull overlaps the interval. For each width: its keys, and the earliest start of such a hull.
    /// Other filters imply it, so it only serves to find candidates.
    Window(Vec<(Vec<Key>, Bound)>, Interval),
}

impl Filter {
    /// How many tests it holds.
    pub fn tests(&self) -> usize {
        match self {
            Self::Terms(_, tests) => tests.len(),
            Self::Ranges(_, tests) => tests.len(),
            Self::Not(filter) | Self::Linked(_, filter) => filter.tests(),
            Self::Window(widths, _) => widths.len(),
        }
    }
}

/// The references under some keys, followed one way.
pub(crate) struct Link {
    pub keys: Vec<Key>,
    pub direction: Direction,
    /// The types allowed at the far end. `None` is every type.
    pub far_types: Option<Types>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    /// From the resource that holds the reference to its target.
    Forward,
    Reverse,
}

/// A test of a [`Term`](super::entry::Term).
pub(crate) enum TermTest {
    Present,
    /// An empty system asks for a code that has none.
    Token {
        system: Option<String>,
        code: Option<String>,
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
}

/// A test of a [`Range`](super::entry::Range).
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

pub(crate) enum Order {
    /// By the time of the last write, which needs no sorting.
    Written {
        descending: bool,
    },
    Sorted(Vec<Sort>),
}

pub(crate) struct Sort {
    pub by: SortValue,
    pub descending: bool,
}

pub(crate) enum SortValue {
    Id,
    Term(Vec<Key>),
    /// As `Term`, without the later words of names.
    String(Vec<Key>),
    Range(Vec<Key>),
}
