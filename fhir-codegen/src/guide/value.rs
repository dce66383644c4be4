//! Fixed values, patterns and bounds.

use fhir_core::unstable::json::Json;
use fhir_core::unstable::profile::definition::ValueRole;
use fhir_core::unstable::profile::value::StatedValue;

use super::generator::Generator;
use super::spelling;
use super::tree::Tree;
use crate::naming;
use crate::source::{literal, raw_literal};

impl Generator<'_> {
    /// The arguments for the first of the element's values in each role.
    pub(super) fn values(&mut self, tree: &Tree) -> Vec<String> {
        let mut arguments: Vec<String> = Vec::new();
        for role in ValueRole::ALL {
            let Some((_, value)) = tree.values.iter().find(|(other, _)| *other == role) else {
                continue;
            };
            match expression(tree, value) {
                Ok(expression) => {
                    arguments.push(format!("{} = {expression}", naming::snake(role.key())))
                }
                Err(reason) => {
                    let suffix = naming::capitalized(value.ty.name());
                    self.note(
                        &tree.id,
                        format!("`{}{suffix}` is left out: {reason}", role.key()),
                    );
                }
            }
            // A fixed value says all that the others could.
            if role == ValueRole::Fixed {
                break;
            }
        }
        arguments
    }
}

/// The value as an attribute writes it.
fn expression(tree: &Tree, value: &StatedValue) -> Result<String, &'static str> {
    let [allowed] = tree.types.as_slice() else {
        return Err("the element can have several types");
    };
    let fits = match allowed.ty.primitive() {
        Some(kind) => {
            value.text.is_some() && value.ty.primitive().map(|own| own.json()) == Some(kind.json())
        }
        None => allowed.ty.is(value.ty.name()),
    };
    if !fits {
        return Err("it is not a value of the element's type");
    }
    let codes = allowed.base.and_then(|base| base.codes);
    Ok(match value.to_json().0 {
        Json::Number(digits) if !digits.contains(['e', 'E']) && digits.len() < 10 => digits.into(),
        Json::Bool(flag) => flag.to_string(),
        Json::String(text)
            if text.is_empty() || codes.is_some_and(|codes| !codes.contains(&text)) =>
        {
            return Err("the model does not allow it here");
        }
        Json::String(text) => literal(&text),
        mut json => {
            json.sort();
            coding(value).unwrap_or_else(|| format!("json({})", raw_literal(&json.to_string())))
        }
    })
}

/// `coding(system, code)`, if that is all that the value says.
fn coding(value: &StatedValue) -> Option<String> {
    let coding = match (value.ty.name(), value.all("coding")) {
        ("Coding", _) => value,
        ("CodeableConcept", [only]) if value.fields.len() == 1 => only,
        _ => return None,
    };
    let names = ["system", "code", "display"].get(..coding.fields.len())?;
    let plain = |name: &&str| {
        coding
            .all(name)
            .first()
            .filter(|part| part.fields.is_empty())?
            .text
            .as_deref()
            .map(literal)
    };
    let texts: Vec<String> = names.iter().map(plain).collect::<Option<_>>()?;
    let is_plain =
        spelling::is_url(coding.get_str("system")?) && spelling::is_code(coding.get_str("code")?);
    is_plain.then(|| format!("coding({})", texts.join(", ")))
}
