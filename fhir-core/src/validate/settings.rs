//! What a user can choose, seen without the release's Rust types.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::damage::Damage;
use super::resolution::Store;
use super::{Place, Walk};
use crate::node::{Field, Node};
use crate::profile::{self, Profile, Registry};
use crate::release::ReleaseTable;
use crate::{Issue, Limits, Report, Severity};

/// A question for a terminology check. See [`terminology`](super::ValidatorBuilder::terminology).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CodeQuery<'a> {
    pub(crate) system: Option<&'a str>,
    pub(crate) code: &'a str,
    pub(crate) value_set: Option<&'a str>,
}

impl<'a> CodeQuery<'a> {
    /// The code system. An element of the type `code` names none.
    pub fn system(&self) -> Option<&'a str> {
        self.system
    }

    /// The code.
    pub fn code(&self) -> &'a str {
        self.code
    }

    /// The value set that the code must be in. With `None`, the question is whether the system has
    /// the code.
    pub fn value_set(&self) -> Option<&'a str> {
        self.value_set
    }
}

/// A resolver's answer. See [`resolver`](super::ValidatorBuilder::resolver).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Resolved<T> {
    /// The resource that the reference points to.
    Found(T),
    /// There is no such resource, which makes the reference an error.
    Missing,
    /// The resolver cannot tell. The reference is judged by its form alone.
    Unknown,
}

pub(super) type Terminology = dyn Fn(&CodeQuery<'_>) -> Option<bool> + Send + Sync;
pub(super) type Resolver = dyn Fn(&str) -> Resolved<Box<dyn Field>> + Send + Sync;

#[derive(Default)]
pub(crate) struct Settings {
    /// By rule key. `None` silences the rule.
    pub(super) severities: BTreeMap<String, Option<Severity>>,
    pub best_practice: bool,
    pub(super) terminology: Option<Box<Terminology>>,
    pub(super) resolver: Option<Box<Resolver>>,
    pub limits: Limits,
    pub profiles: Registry,
}

impl Settings {
    pub(super) fn standard() -> &'static Self {
        static STANDARD: LazyLock<Settings> = LazyLock::new(Settings::default);
        &STANDARD
    }

    /// The severity that the rule `key` has here, or `None` if it is silenced.
    pub(super) fn severity(&self, key: &str, usual: Severity) -> Option<Severity> {
        self.severities.get(key).copied().unwrap_or(Some(usual))
    }

    /// Whether the best-practice rule `key` runs.
    pub(crate) fn wants_best_practice(&self, key: &str) -> bool {
        self.severities
            .get(key)
            .map_or(self.best_practice, Option::is_some)
    }

    /// Validates `node`. `unread` is what the reader had to leave out of it.
    pub(super) fn validate(
        &self,
        release: &'static ReleaseTable,
        node: Node<'_>,
        profile: Option<&Profile>,
        unread: Vec<Issue>,
    ) -> Report {
        let (store, damage) = (Store::default(), Damage::new(&unread));
        let mut walk = Walk::new(self, release, &store, &damage, node);
        walk.profile_state.root = profile;
        walk.adopt(unread);
        let place = Place::root(node);
        walk.value(&place);
        if let Some(profile) = profile {
            walk.within(node, |walk| profile::check(walk, &place, profile));
        }
        walk.finish()
    }
}
