//! The issues of one resource, kept within the limit.

use std::collections::HashSet;
use std::hash::Hash;

use super::rule;
use crate::base::{Issue, Path, Report, Severity};

/// Collects issues. When there are too many, errors are kept before the rest, and leaving one out
/// never changes the verdict.
pub struct Findings {
    issues: Vec<Issue>,
    errors: usize,
    limit: usize,
    worst_dropped: Option<Severity>,
}

impl Findings {
    pub(super) fn new(limit: usize) -> Self {
        Self {
            issues: Vec::new(),
            errors: 0,
            limit,
            worst_dropped: None,
        }
    }

    /// Adds the issues of one part of the resource.
    pub fn add(&mut self, report: Report) {
        for issue in report {
            if self.admits(issue.severity) {
                self.push(issue);
            }
        }
    }

    /// Whether there is room for an issue. If not, it counts as dropped.
    pub(super) fn admits(&mut self, severity: Severity) -> bool {
        let held = if severity == Severity::Error {
            self.errors
        } else {
            self.issues.len()
        };
        if held >= self.limit {
            self.worst_dropped = self.worst_dropped.max(Some(severity));
        }
        held < self.limit
    }

    pub(super) fn push(&mut self, issue: Issue) {
        self.errors += usize::from(issue.severity == Severity::Error);
        self.issues.push(issue);
    }

    /// A profile repeats the rules of its base.
    fn drop_repeats(&mut self) {
        /// Up to this many issues are quicker to compare than to hash.
        const FEW: usize = 16;
        fn identity(it: &Issue) -> impl Eq + Hash {
            (
                it.severity,
                &it.value,
                &it.rule,
                &it.path,
                &it.message,
                &it.slice,
                it.location,
            )
        }
        let issues = &self.issues;
        let is_repeat = |at: usize| {
            issues[..at]
                .iter()
                .any(|earlier| identity(earlier) == identity(&issues[at]))
        };
        if issues.len() <= FEW && !(1..issues.len()).any(is_repeat) {
            return;
        }
        let mut seen = HashSet::new();
        let is_first: Vec<bool> = issues
            .iter()
            .map(|issue| seen.insert(identity(issue)))
            .collect();
        drop(seen);
        let mut is_first = is_first.into_iter();
        self.issues.retain(|_| is_first.next().unwrap_or(true));
    }

    pub(super) fn finish(mut self, root: &str) -> Report {
        self.drop_repeats();
        if self.issues.len() > self.limit {
            let mut room = self.limit.saturating_sub(self.errors);
            self.issues.retain(|issue| {
                issue.severity == Severity::Error
                    || room.checked_sub(1).map(|left| room = left).is_some()
            });
            self.worst_dropped = self.worst_dropped.max(Some(Severity::Warning));
        }
        if let Some(severity) = self.worst_dropped {
            let path = Path::new(crate::base::shortened(root), Vec::new());
            let message = format!(
                "has more issues than the limit `issues`, {}: the rest are left out",
                self.limit
            );
            self.issues.push(rule::LIMIT.issue(severity, path, message));
        }
        Report {
            issues: self.issues,
        }
    }
}
