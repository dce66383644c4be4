//! Issues as an OperationOutcome, whose fields are the same in every release.

use super::{NodeMut, Release, Value};
use crate::base::{Issue, Path, Report, Severity};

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

fn fill_issue(mut node: NodeMut<'_>, issue: &Issue) -> Option<()> {
    set(&mut node, "severity", issue.severity.as_str());
    set(&mut node, "code", issue.code);
    if !issue.path.root().is_empty() {
        set(&mut node, "expression", &issue.path.to_string());
    }
    if let Some(at) = issue.location {
        set(
            &mut node,
            "diagnostics",
            &format!("line {}, column {}", at.line, at.column),
        );
    }
    let mut details = node.named("details")?.add(0);
    set(&mut details, "text", &issue.details());
    if !issue.rule.is_empty() {
        let mut coding = details.named("coding")?.add(0);
        set(&mut coding, "system", RULE_SYSTEM);
        set(&mut coding, "code", &issue.rule);
    }
    Some(())
}

fn set(node: &mut NodeMut<'_>, name: &str, text: &str) {
    if let Some(field) = node.named(name) {
        field.add(0).set_text(text);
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
