//! What a user can choose, seen without the release's Rust types.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::{Place, Walk, profile};
use crate::base::{Issue, Limits, Report, Severity};
use crate::format::UnreadPaths;
use crate::model::{Node, ReleaseTable};
use crate::profile::{Profile, Registry};
use crate::resolve::{Arena, Resolver, Targets};
use crate::terminology::CodeCheck;

#[derive(Default)]
pub struct Settings {
    /// By rule key. `None` silences the rule.
    pub severities: BTreeMap<String, Option<Severity>>,
    pub best_practice: bool,
    pub terminology: Option<Box<CodeCheck<'static>>>,
    pub resolver: Option<Box<Resolver>>,
    pub limits: Limits,
    pub profiles: Registry,
}

impl Settings {
    pub fn standard() -> &'static Self {
        static STANDARD: LazyLock<Settings> = LazyLock::new(Settings::default);
        &STANDARD
    }

    /// The severity that the rule `key` has here, or `None` if it is silenced.
    pub fn severity(&self, key: &str, usual: Severity) -> Option<Severity> {
        self.severities.get(key).copied().unwrap_or(Some(usual))
    }

    /// Whether the best-practice rule `key` runs.
    pub(crate) fn wants_best_practice(&self, key: &str) -> bool {
        self.severities
            .get(key)
            .map_or(self.best_practice, Option::is_some)
    }

    pub(super) fn targets<'a>(&'a self, arena: &'a Arena) -> Targets<'a> {
        Targets::new(self.resolver.as_deref().map(|resolver| (resolver, arena)))
    }

    /// Validates `node`. `unread` is what the reader had to leave out of it.
    pub fn validate(
        &self,
        release: &'static ReleaseTable,
        node: Node<'_>,
        profile: Option<&Profile>,
        unread: Vec<Issue>,
    ) -> Report {
        let (arena, paths) = (Arena::default(), UnreadPaths::new(&unread));
        let mut walk = Walk::new(self, release, self.targets(&arena), &paths, node);
        walk.profile_state.root = profile;
        unread.into_iter().for_each(|issue| walk.add(issue));
        let place = Place::root(node);
        walk.value(&place);
        if let Some(profile) = profile {
            walk.within(node, |walk| profile::check(walk, &place, profile));
        }
        walk.finish()
    }
}
