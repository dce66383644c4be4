//! Issues as a compiler prints them.

use fhir_core::unstable::printable;
use fhir_core::{Issue, Severity};

use super::{Findings, Palette};
use crate::input::Source;

impl Findings {
    /// Each issue with its file, line, text and fix, in the order of the text.
    pub fn diagnostics(&self, source: &Source, palette: &Palette) -> String {
        let mut issues: Vec<&Issue> = self.report.issues().iter().collect();
        issues.sort_by_key(|issue| issue.location().map(|at| at.offset));
        issues
            .into_iter()
            .map(|issue| self.diagnostic(issue, source, palette))
            .collect()
    }

    fn diagnostic(&self, issue: &Issue, source: &Source, palette: &Palette) -> String {
        let Palette { margin, strong, .. } = palette;
        let style = match issue.severity() {
            Severity::Error => palette.error,
            Severity::Warning => palette.warning,
            _ => palette.note,
        };
        let details = issue.clone().without_likely_release().details();
        // The heading shows the rule's key.
        let details = details
            .strip_suffix(&format!(" ({})", issue.rule()))
            .unwrap_or(&details);
        let (message, suggestion) = without_suggestion(details.to_owned());
        let path = match issue.path().root() {
            "" => String::new(),
            _ => format!("{}: ", issue.path()),
        };
        let (severity, rule) = (issue.severity(), printable(issue.rule()));
        let mut text =
            format!("{style}{severity}[{rule}]{style:#}{strong}: {path}{message}{strong:#}\n");

        let name = source.label();
        let line = issue.location().map_or(self.line, |at| at.line).to_string();
        let column = issue
            .location()
            .map(|at| format!(":{}", at.column))
            .unwrap_or_default();
        let gutter = " ".repeat(line.len());
        text += &format!("{gutter}{margin}-->{margin:#} {name}:{line}{column}\n");
        if let Some(excerpt) = self.excerpt(issue) {
            let (indent, marks) = (" ".repeat(excerpt.indent), "^".repeat(excerpt.width));
            text += &format!(
                "{gutter} {margin}|{margin:#}\n{margin}{line} |{margin:#} {}\n",
                excerpt.text
            );
            text += &format!("{gutter} {margin}|{margin:#} {indent}{style}{marks}{style:#}\n");
        }
        for help in suggestion.into_iter().chain(release_hint(issue)) {
            text += &format!("{gutter} {margin}={margin:#} {strong}help{strong:#}: {help}\n");
        }
        text + "\n"
    }
}

/// Takes a closing `(did you mean …?)` out of a message.
fn without_suggestion(mut message: String) -> (String, Option<String>) {
    let Some(start) = message.rfind(" (did you mean ") else {
        return (message, None);
    };
    let Some(length) = message[start..].find("?)") else {
        return (message, None);
    };
    let suggestion = message[start + 2..=start + length].to_owned();
    message.replace_range(start..start + length + 2, "");
    (message, Some(suggestion))
}

pub(super) fn release_hint(issue: &Issue) -> Option<String> {
    let release = issue.likely_release()?;
    Some(format!(
        "this looks like {release}: try `--release {}`",
        release.to_lowercase()
    ))
}
