//! What a user can choose, seen without the release's Rust types.

use std::collections::BTreeMap;
use std::sync::LazyLock;
use std::time::Instant;

use super::work::Allowance;
use super::{Place, Walk, profile};
use crate::base::{Issue, Limits, Report, Severity};
use crate::format::{READER_RULES, UnreadPaths};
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

    /// Whether an issue of the rule `key` that is usually an error is one here.
    pub fn is_error(&self, key: &str) -> bool {
        key == "limit" || self.severity(key, Severity::Error) == Some(Severity::Error)
    }

    /// The same for every part of the rule `format`.
    pub(super) fn is_format_an_error(&self) -> bool {
        let keys = self.severities.keys();
        keys.filter(|key| key.starts_with("format"))
            .all(|key| self.is_error(key))
    }

    /// Tells the reader which of its rules are no errors. The severities must not change after this.
    pub fn complete(&mut self) {
        let rules = READER_RULES.iter().enumerate();
        let bits = rules.map(|(at, key)| u16::from(!self.is_error(key)) << at);
        self.limits.tolerated = bits.sum();
    }

    pub(super) fn unread_paths(&self, unread: &[Issue]) -> UnreadPaths {
        UnreadPaths::new(unread, |key| self.is_error(key))
    }

    pub(super) fn allowance(&self, deadline: Option<Instant>) -> Allowance {
        let steps = self.limits.validation_work;
        Allowance { steps, deadline }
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
        self.validate_until(None, release, node, profile, unread)
    }

    /// The same, but it stops with an error once `deadline` has passed.
    pub fn validate_until(
        &self,
        deadline: Option<Instant>,
        release: &'static ReleaseTable,
        node: Node<'_>,
        profile: Option<&Profile>,
        unread: Vec<Issue>,
    ) -> Report {
        let (arena, paths) = (Arena::default(), self.unread_paths(&unread));
        let mut walk = Walk::new(self, release, self.targets(&arena), &paths, node);
        walk.profile_state.root = profile;
        unread.into_iter().for_each(|issue| walk.add(issue));
        walk.allow(self.allowance(deadline));
        let place = Place::root(node);
        walk.value(&place);
        if let Some(profile) = profile {
            walk.within(node, |walk| profile::check(walk, &place, profile));
        }
        walk.finish()
    }
}
