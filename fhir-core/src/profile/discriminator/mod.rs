//! What tells the items of one slice from those of the others.

mod path;
mod search;

use std::sync::Arc;

pub use path::PathStep;

use super::definition::{Binding, Link};
use super::registry::Lookup;
use super::rules::{ElementRules, Slicing, TypeRule};
use super::value::StatedValue;
use crate::profile::By;
use search::Search;

#[derive(Clone)]
pub struct Discriminator {
    pub by: By,
    pub path: String,
    /// `None` if the path is not in the subset of FHIRPath that discriminators may use.
    steps: Option<Arc<[PathStep]>>,
}

/// An item is in a slice when it passes every one of these.
pub type Selector = Vec<Criterion>;

#[derive(Clone, PartialEq)]
pub struct Criterion {
    pub steps: Arc<[PathStep]>,
    pub expect: Expectation,
}

/// What must be true of one of the values at a discriminator's path.
#[derive(Clone)]
pub enum Expectation {
    Fixed(Arc<StatedValue>),
    Pattern(Arc<StatedValue>),
    Text(String),
    Binding(Arc<Binding>),
    Exists(bool),
    /// The value has one of these types, and if `conform`, keeps their profiles.
    Types {
        types: Vec<TypeRule>,
        conform: bool,
    },
    /// The value refers to the type of one of these profiles, and if `conform`, to something that keeps it.
    Targets {
        targets: Vec<Link>,
        conform: bool,
    },
    /// The item keeps all the rules of the slice.
    Whole,
    All(Vec<Expectation>),
    Any(Vec<Expectation>),
}

impl PartialEq for Expectation {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Fixed(a), Self::Fixed(b)) | (Self::Pattern(a), Self::Pattern(b)) => a == b,
            (Self::Text(a), Self::Text(b)) => a == b,
            (Self::Exists(a), Self::Exists(b)) => a == b,
            (Self::All(a), Self::All(b)) | (Self::Any(a), Self::Any(b)) => a == b,
            _ => false,
        }
    }
}

impl Discriminator {
    pub fn new(by: By, path: &str) -> Self {
        Self {
            by,
            path: path.to_owned(),
            steps: path::steps(path).map(Arc::from),
        }
    }
}

/// Why a slice's items cannot be picked.
pub enum NoSelector {
    /// It takes a look into another profile, and no lookup was given.
    NeedsLookup,
    Unknown(String),
}

impl NoSelector {
    pub fn reason(self) -> String {
        match self {
            Self::NeedsLookup => "a profile is not loaded".to_owned(),
            Self::Unknown(reason) => reason,
        }
    }
}

/// Works out what picks the items of `slice`.
pub fn selector(
    slicing: &Slicing,
    slice: &ElementRules,
    lookup: Option<Lookup<'_>>,
) -> Result<Selector, NoSelector> {
    if slicing.discriminators.is_empty() {
        return Ok(vec![Criterion {
            steps: Arc::new([]),
            expect: Expectation::Whole,
        }]);
    }
    let mut selector = Vec::new();
    for Discriminator { by, path, steps } in &slicing.discriminators {
        if *by == By::Position {
            continue;
        }
        let unreadable =
            || NoSelector::Unknown(format!("the discriminator `{path}` is not a simple path"));
        let mut steps = steps.clone().ok_or_else(unreadable)?;
        // The type or the profile of a target is stated on the reference.
        let resolves =
            matches!(by, By::Type | By::Profile) && steps.last() == Some(&PathStep::Resolve);
        if let (true, Some((_, before))) = (resolves, steps.split_last()) {
            steps = before.into();
        }
        let expect = Search {
            by: *by,
            lookup,
            resolves,
        }
        .below(slice, &steps, 0)?;
        let whole = (*by == By::Profile && !resolves).then_some(Expectation::Whole);
        selector.extend(expect.or(whole).map(|expect| Criterion { steps, expect }));
    }
    if selector.is_empty()
        && !slicing
            .discriminators
            .iter()
            .any(|discriminator| discriminator.by == By::Position)
    {
        let paths: Vec<&str> = slicing
            .discriminators
            .iter()
            .map(|discriminator| discriminator.path.as_str())
            .collect();
        return Err(NoSelector::Unknown(format!(
            "it states nothing at `{}` that tells its items apart",
            paths.join("` or `")
        )));
    }
    // The costly test of conformance is then made only on items that pass the rest.
    selector.sort_by_key(|criterion| {
        matches!(
            criterion.expect,
            Expectation::Whole
                | Expectation::Types { conform: true, .. }
                | Expectation::Targets { conform: true, .. }
        )
    });
    Ok(selector)
}
