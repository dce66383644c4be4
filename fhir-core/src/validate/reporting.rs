//! How a rule's finding becomes an issue, as the settings allow.

use std::borrow::Cow;

use super::rule::{self, Rule};
use super::{Place, Walk};
use crate::base::{Issue, Path, Segment, Severity};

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
        match &mut self.trial {
            Some(failed) => {
                *failed |= severity == Severity::Error;
                None
            }
            None => self.findings.admits(severity).then_some(severity),
        }
    }

    /// Takes in one issue that was made elsewhere, as the settings allow.
    pub fn add(&mut self, issue: Issue) {
        self.adopt([issue]);
    }

    /// Takes in issues that were made elsewhere, as the settings allow.
    pub(super) fn adopt(&mut self, issues: impl IntoIterator<Item = Issue>) {
        for issue in issues {
            if let Some(severity) = self.admit(&issue.rule, issue.severity) {
                self.findings.push(Issue { severity, ..issue });
            }
        }
    }

    /// Reports the issue that `issue` makes from the path of `place`.
    #[cold]
    pub fn report_issue(&mut self, place: &Place<'_, 'a>, issue: impl FnOnce(Path) -> Issue) {
        let path = if self.is_trial() {
            Path::default()
        } else {
            place.path()
        };
        self.adopt([issue(path)]);
    }

    /// Reports an issue at `place`. `code` is from FHIR's IssueType.
    #[cold]
    pub fn report(
        &mut self,
        place: &Place<'_, 'a>,
        severity: Severity,
        code: &'static str,
        key: &str,
        message: impl Into<String>,
    ) {
        self.note(
            place,
            severity,
            code,
            Cow::Owned(key.to_owned()),
            None,
            message.into(),
        );
    }

    /// Reports that the value at `place` lacks its field at `field`, unless that was unreadable.
    #[cold]
    pub fn report_missing(
        &mut self,
        place: &Place<'_, 'a>,
        field: usize,
        key: &str,
        message: impl Into<String>,
    ) {
        let Some(field) = place.node.ty().fields().get(field) else {
            return;
        };
        if !self
            .unread_at(place)
            .is_some_and(|damage| damage.touches(field))
            && let Some(severity) = self.admit(key, Severity::Error)
        {
            let path = place.path_to(Some(Segment::new(field.name, "", None)));
            self.findings.push(Issue::new(
                severity,
                rule::REQUIRED.code,
                key.to_owned(),
                path,
                message,
            ));
        }
    }

    #[cold]
    pub(super) fn note(
        &mut self,
        place: &Place<'_, 'a>,
        severity: Severity,
        code: &'static str,
        key: Cow<'static, str>,
        value: Option<&str>,
        message: String,
    ) {
        if let Some(severity) = self.admit(&key, severity) {
            let issue = Issue::new(severity, code, key, place.path(), message);
            self.findings.push(match value {
                Some(value) => issue.with_value(value),
                None => issue,
            });
        }
    }

    /// Reports one of our rules. `value`, from the resource, is printed before `message`.
    #[cold]
    pub(super) fn flag(
        &mut self,
        place: &Place<'_, 'a>,
        severity: Severity,
        rule: Rule,
        value: Option<&str>,
        message: impl Into<String>,
    ) {
        self.note(
            place,
            severity,
            rule.code,
            rule.key.into(),
            value,
            message.into(),
        );
    }

    #[cold]
    pub(super) fn error(
        &mut self,
        place: &Place<'_, 'a>,
        rule: Rule,
        value: Option<&str>,
        message: impl Into<String>,
    ) {
        self.flag(place, Severity::Error, rule, value, message);
    }

    #[cold]
    pub(super) fn warn(
        &mut self,
        place: &Place<'_, 'a>,
        rule: Rule,
        value: Option<&str>,
        message: impl Into<String>,
    ) {
        self.flag(place, Severity::Warning, rule, value, message);
    }
}
