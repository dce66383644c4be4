//! SARIF 2.1.0, which code-scanning services read. It is written as the results come.

use std::collections::BTreeSet;

use fhir_core::{Issue, Severity};
use serde_json::{Value, json};

use super::{Findings, Summary};
use crate::input::Source;

pub const HEAD: &str = concat!(
    r#"{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","#,
    r#""runs":[{"columnKind":"unicodeCodePoints","results":["#
);

/// The results for one resource, each after a comma and a line break.
pub fn results(findings: &Findings, source: &Source) -> String {
    let result = |issue| format!(",\n{}", result(issue, findings.line, source));
    findings.report.issues().iter().map(result).collect()
}

fn result(issue: &Issue, line: usize, source: &Source) -> Value {
    let level = match issue.severity() {
        Severity::Error => "error",
        Severity::Warning => "warning",
        _ => "note",
    };
    let region = match issue.location() {
        Some(at) => json!({"startLine": at.line, "startColumn": at.column}),
        None => json!({"startLine": line}),
    };
    let mut location =
        json!({"physicalLocation": {"artifactLocation": {"uri": uri(source)}, "region": region}});
    let mut text = issue.details();
    if !issue.path().root().is_empty() {
        text = format!("{}: {text}", issue.path());
        location["logicalLocations"] =
            json!([{"fullyQualifiedName": issue.path().to_string(), "kind": "element"}]);
    }
    // In a SARIF message, braces mark a placeholder and square brackets a link.
    let text = text
        .replace('{', "{{")
        .replace('}', "}}")
        .replace("](", "\\](");
    json!({"ruleId": issue.rule(), "level": level, "message": {"text": text}, "locations": [location]})
}

/// What follows the last result.
pub fn tail(summary: &Summary, complete: bool) -> String {
    let rules: BTreeSet<&str> = summary.rules().collect();
    let rules: Vec<Value> = rules.into_iter().map(|rule| json!({"id": rule})).collect();
    let tool =
        json!({"driver": {"name": "fhir", "version": env!("CARGO_PKG_VERSION"), "rules": rules}});
    format!("\n],\"tool\":{tool},\"invocations\":[{{\"executionSuccessful\":{complete}}}]}}]}}\n")
}

/// The path as a URI reference: relative if the path is.
fn uri(source: &Source) -> String {
    let path = source.path.strip_prefix(".").unwrap_or(&source.path);
    let mut uri = match (path.is_absolute(), cfg!(windows)) {
        (true, true) => "file:///".to_owned(),
        (true, false) => "file://".to_owned(),
        (false, _) => String::new(),
    };
    for &byte in path.as_os_str().as_encoded_bytes() {
        match byte {
            b'\\' if cfg!(windows) => uri.push('/'),
            b':' if path.is_absolute() => uri.push(':'),
            _ if byte.is_ascii_alphanumeric() || b"-._~/".contains(&byte) => uri.push(byte.into()),
            _ => uri += &format!("%{byte:02X}"),
        }
    }
    uri
}
