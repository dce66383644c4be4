//! The count of issues by rule, at the end of a run.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use fhir_core::unstable::printable;
use fhir_core::{Report, Severity};

use super::Palette;
use super::diagnostic::release_hint;

#[derive(Default)]
pub struct Summary {
    resources: usize,
    invalid: usize,
    by_rule: BTreeMap<(Reverse<Severity>, String), usize>,
    release_hint: Option<String>,
}

impl Summary {
    /// The summary of one resource.
    pub fn of(report: &Report) -> Self {
        let mut summary = Self {
            resources: 1,
            invalid: usize::from(!report.is_valid()),
            ..Self::default()
        };
        for issue in report {
            *summary
                .by_rule
                .entry((Reverse(issue.severity()), issue.rule().to_owned()))
                .or_default() += 1;
        }
        summary.release_hint = report.errors().find_map(release_hint);
        summary
    }

    pub fn add(&mut self, other: Self) {
        self.resources += other.resources;
        self.invalid += other.invalid;
        self.release_hint = self.release_hint.take().or(other.release_hint);
        for (rule, count) in other.by_rule {
            *self.by_rule.entry(rule).or_default() += count;
        }
    }

    pub fn is_valid(&self) -> bool {
        self.invalid == 0
    }

    /// The rules that were broken, some perhaps twice.
    pub fn rules(&self) -> impl Iterator<Item = &str> {
        self.by_rule.keys().map(|(_, rule)| rule.as_str())
    }

    /// `is_complete` says that all of the input could be read.
    pub fn text(&self, files: usize, is_complete: bool, palette: &Palette) -> String {
        let mut rows: Vec<_> = self
            .by_rule
            .iter()
            .map(|((severity, rule), count)| (*severity, *count, rule))
            .collect();
        rows.sort_by_key(|&(severity, count, _)| (severity, Reverse(count)));
        let total = |wanted| {
            rows.iter()
                .filter(|row| row.0 == Reverse(wanted))
                .map(|row| row.1)
                .sum()
        };
        let (errors, warnings) = (total(Severity::Error), total(Severity::Warning));

        let mut text = String::new();
        let width = rows
            .iter()
            .map(|row| row.1.to_string().len())
            .max()
            .unwrap_or(0)
            + 2;
        for (Reverse(severity), count, rule) in &rows {
            text += &format!("{count:>width$}  {severity:<11} {}\n", printable(rule));
        }
        let style = if self.is_valid() && is_complete {
            palette.strong
        } else {
            palette.error
        };
        let verdict = match (self.invalid, self.resources) {
            (0, _) if !is_complete => "no verdict, as some input could not be read".to_owned(),
            (invalid, _) if !is_complete => {
                format!("{invalid} invalid, and some input could not be read")
            }
            (0, 1) => "valid".to_owned(),
            (0, _) => "all valid".to_owned(),
            (_, 1) => "invalid".to_owned(),
            (invalid, _) => format!("{invalid} invalid"),
        };
        let (resources, files) = (count(self.resources, "resource"), count(files, "file"));
        text += &format!("{resources} in {files}: {style}{verdict}{style:#}");
        if errors + warnings > 0 {
            text += &format!(
                " ({}, {})",
                count(errors, "error"),
                count(warnings, "warning")
            );
        }
        if let Some(hint) = &self.release_hint {
            text += &format!("\n{0}help{0:#}: {hint}", palette.strong);
        }
        text + "\n"
    }
}

/// `1 file`, `2 files`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
