//! Issues as an OperationOutcome, whose fields are the same in every release.

use super::{NodeMut, Release, Value};
use crate::base::{Issue, Path, Report, Severity, TextPosition};

const RULE_SYSTEM: &str = "urn:fhir-resources:rule";

/// Fills a blank OperationOutcome. It must have an issue, so one says that there are none.
fn fill(mut outcome: NodeMut<'_>, issues: &[Issue]) {
    let all_well = [Issue::new(
        Severity::Information,
        "informational",
        "",
        Path::default(),
        "No issues found",
    )];
    for issue in if issues.is_empty() { &all_well } else { issues } {
        if let Some(field) = outcome.named("issue") {
            fill_issue(field.add(0), issue);
        }
    }
}

fn fill_issue(mut node: NodeMut<'_>, issue: &Issue) {
    node.set("severity", issue.severity.as_str());
    node.set("code", issue.code);
    node.set("details.text", &issue.details());
    if !issue.path.root().is_empty() {
        node.set("expression", &issue.path.to_string());
    }
    if let Some(TextPosition { line, column, .. }) = issue.location {
        node.set("diagnostics", &format!("line {line}, column {column}"));
    }
    if !issue.rule.is_empty() {
        node.set("details.coding.system", RULE_SYSTEM);
        node.set("details.coding.code", &issue.rule);
    }
}

impl Report {
    /// This report as the `OperationOutcome` of the release `R`.
    pub fn to_outcome<R: Release>(&self) -> R::OperationOutcome {
        let mut outcome = R::OperationOutcome::blank(0);
        fill(outcome.node_mut(), &self.issues);
        outcome
    }
}
