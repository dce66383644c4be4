//! Fixed values, patterns and bounds.

use fhir_core::__private::json::{Mode, read_node};
use fhir_core::__private::{Owned, Type};
use fhir_core::Limits;
use serde_json::Value;

use super::generator::Generator;
use super::spelling;
use super::tree::Tree;
use crate::definition::Json;
use crate::source::{literal, raw_literal};
use crate::{decimal, naming};

/// A member such as `fixedUri` or `patternCodeableConcept`.
pub(super) struct Stated<'a> {
    /// `fixed`, `pattern`, `minValue` or `maxValue`.
    pub(super) role: &'static str,
    suffix: &'a str,
    json: &'a Value,
}

impl Stated<'_> {
    /// Whether an element of this type can have the value.
    pub(super) fn is_of(&self, ty: &'static Type) -> bool {
        ty.lineage()
            .any(|ty| naming::capitalized(ty.name()) == self.suffix)
    }
}

pub(super) fn stated(element: &Value) -> impl Iterator<Item = Stated<'_>> {
    element
        .as_object()
        .into_iter()
        .flatten()
        .filter_map(|(key, json)| {
            let mut roles = ["fixed", "pattern", "minValue", "maxValue"].into_iter();
            roles.find_map(|role| {
                Some(Stated {
                    role,
                    suffix: key.strip_prefix(role)?,
                    json,
                })
            })
        })
}

impl Generator<'_> {
    pub(super) fn values(&mut self, tree: &Tree) -> Vec<String> {
        let mut arguments: Vec<String> = Vec::new();
        // A fixed value comes first, and says all that the others could.
        let is_fixed = stated(&tree.said).any(|value| value.role == "fixed");
        for value in stated(&tree.said).filter(|value| !is_fixed || value.role == "fixed") {
            let word = naming::snake(value.role);
            match expression(tree, &value) {
                Ok(_) if arguments.iter().any(|argument| argument.starts_with(&word)) => {}
                Ok(expression) => arguments.push(format!("{word} = {expression}")),
                Err(reason) => self.note(
                    &tree.id,
                    format!("`{}{}` is left out: {reason}", value.role, value.suffix),
                ),
            }
        }
        arguments
    }
}

/// The value as an attribute writes it.
fn expression(tree: &Tree, value: &Stated) -> Result<String, &'static str> {
    let [allowed] = tree.types.as_slice() else {
        return Err("the element can have several types");
    };
    let (ty, json) = (allowed.ty, decimal::to_json(value.json));
    let is_readable = ty.release().is_none()
        || read_node(
            Owned::blank(ty).node_mut(),
            &json,
            Mode::Strict,
            &Limits::default(),
            None,
        )
        .is_ok();
    if !is_readable || (ty.primitive().is_none() && !value.is_of(ty)) {
        return Err("it is not a value of the element's type");
    }
    let codes = allowed.base.and_then(|base| base.codes);
    Ok(match value.json {
        _ if decimal::digits(value.json).is_some()
            && !json.contains(['e', 'E'])
            && json.len() < 10 =>
        {
            json
        }
        Value::Bool(_) => json,
        Value::String(text) if decimal::digits(value.json).is_none() => {
            if codes.is_some_and(|codes| !codes.contains(text)) || text.is_empty() {
                return Err("the model does not allow it here");
            }
            literal(text)
        }
        other => coding(ty, other).unwrap_or_else(|| format!("json({})", raw_literal(&json))),
    })
}

/// `coding(system, code)`, if that is all that the value says.
fn coding(ty: &Type, value: &Value) -> Option<String> {
    let coding = match (ty.name(), value.list("coding")) {
        ("Coding", _) => value,
        ("CodeableConcept", [only]) if value.as_object()?.len() == 1 => only,
        _ => return None,
    };
    let keys = ["system", "code", "display"]
        .into_iter()
        .take(coding.as_object()?.len());
    let texts: Vec<String> = keys
        .map(|key| coding[key].as_str().map(literal))
        .collect::<Option<_>>()?;
    let is_plain =
        spelling::is_url(coding.text("system")) && spelling::is_code(coding.text("code"));
    (is_plain && texts.len() == coding.as_object()?.len())
        .then(|| format!("coding({})", texts.join(", ")))
}
