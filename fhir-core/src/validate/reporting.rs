//! How a rule's finding becomes an issue, as the settings allow.

use super::place::Place;
use super::rule::{self, Rule};
use super::walk::Walk;
use crate::base::{Issue, Severity, shortened};

impl<'a> Walk<'a> {
    /// Runs `check` without reporting, and says whether it met no error.
    pub fn trial(&mut self, check: impl FnOnce(&mut Self)) -> bool {
        let outer = self.trial.replace(false);
        check(self);
        std::mem::replace(&mut self.trial, outer) == Some(false)
    }

    pub fn is_trial(&self) -> bool {
        self.trial.is_some()
    }

    /// The severity with which an issue of the rule `key` is to be kept, if it is.
    fn admit(&mut self, key: &str, usual: Severity) -> Option<Severity> {
        // What is past a limit has not been checked, so no setting can make it valid.
        let severity = if key == rule::LIMIT.key {
            usual
        } else {
            self.settings.severity(key, usual)?
        };
        self.keep(severity)
    }

    /// Whether an issue that has this severity here is to be kept.
    fn keep(&mut self, severity: Severity) -> Option<Severity> {
        if self.is_stopped() {
            return None;
        }
        match &mut self.trial {
            Some(failed) => {
                *failed |= severity == Severity::Error;
                None
            }
            None => self.findings.admits(severity).then_some(severity),
        }
    }

    /// Takes in an issue that was made elsewhere, as the settings allow.
    pub fn add(&mut self, issue: Issue) {
        if let Some(severity) = self.admit(&issue.rule, issue.severity) {
            self.findings.push(Issue { severity, ..issue });
        }
    }

    /// Reports an issue at `place`. `value`, from the resource, is printed before `message`.
    #[cold]
    pub(super) fn report(
        &mut self,
        place: &Place<'_, 'a>,
        severity: Severity,
        rule: Rule,
        value: Option<&str>,
        message: impl Into<String>,
    ) {
        if let Some(severity) = self.admit(&rule.key, severity) {
            let mut issue = rule.issue(severity, place.path(), message);
            issue.value = value.map(shortened);
            self.findings.push(issue);
        }
    }

    /// Reports a breach of the rule `format`, and says whether that is an error here. An option may name one
    /// of `parts` of the rule, of which the narrowest comes first.
    #[cold]
    pub(super) fn malformed(
        &mut self,
        place: &Place<'_, 'a>,
        parts: &[&str],
        value: Option<&str>,
        message: &str,
    ) -> bool {
        let mut keys = parts.iter().chain(&["format"]);
        let chosen = keys.find_map(|key| self.settings.severities.get(*key));
        let severity = chosen.copied().unwrap_or(Some(Severity::Error));
        if let Some(severity) = severity.and_then(|severity| self.keep(severity)) {
            let mut issue = rule::FORMAT.issue(severity, place.path(), message);
            issue.value = value.map(shortened);
            self.findings.push(issue);
        }
        severity == Some(Severity::Error)
    }

    #[cold]
    pub(super) fn error(
        &mut self,
        place: &Place<'_, 'a>,
        rule: Rule,
        value: Option<&str>,
        message: impl Into<String>,
    ) {
        self.report(place, Severity::Error, rule, value, message);
    }

    #[cold]
    pub(super) fn warn(
        &mut self,
        place: &Place<'_, 'a>,
        rule: Rule,
        value: Option<&str>,
        message: impl Into<String>,
    ) {
        self.report(place, Severity::Warning, rule, value, message);
    }
}
