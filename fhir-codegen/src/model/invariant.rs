//! The definitions' constraints as `invariant(…)` attributes.

use serde_json::Value;

use super::{Release, corrections};
use crate::definition::{Element, Json};
use crate::source::{Rule, literal};

/// The invariants that `structure` itself declares on an element. Inherited ones stand on the
/// type that declares them.
pub(super) fn declared(release: Release, structure: &Value, element: Element) -> Vec<Rule> {
    Element::all(structure, "differential")
        .filter(|declared| declared.path() == element.path())
        .flat_map(|declared| declared.0.list("constraint"))
        .map(|constraint| rule(release, element.path(), constraint))
        .collect()
}

fn rule(release: Release, path: &str, constraint: &Value) -> Rule {
    let key = constraint.text("key");
    let expression = corrections::expression(release, path, key);
    let expression = expression.unwrap_or(constraint.text("expression"));
    let human: Vec<&str> = constraint.text("human").split_whitespace().collect();
    let mut arguments = vec![format!("key = {}", literal(key))];
    let best_practice = constraint.extension("elementdefinition-bestpractice");
    if best_practice.is_some_and(|extension| extension.flag("valueBoolean")) {
        arguments.push("severity = best_practice".to_owned());
    } else if constraint.text("severity") == "warning" {
        arguments.push("severity = warning".to_owned());
    }
    arguments.push(format!("expr = {}", literal(expression.trim())));
    arguments.push(format!("human = {}", literal(&human.join(" "))));
    Rule {
        name: "invariant",
        arguments,
    }
}
