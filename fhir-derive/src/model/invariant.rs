//! `invariant(key = "…", expr = "…", human = "…")`

use crate::syntax::{Attribute, Attributes, Place, Text};

pub struct Invariant {
    pub key: Text,
    pub expr: Text,
    pub human: Text,
    /// The name of a variant of `InvariantSeverity`.
    pub severity: &'static str,
}

impl Invariant {
    pub fn read_all(attributes: &mut Attributes<'_>) -> Vec<Self> {
        let mut invariants: Vec<Self> = Vec::new();
        while let Some(attribute) = attributes.take("invariant") {
            let Some(invariant) = Self::read(&attribute, attributes) else {
                continue;
            };
            let key = &invariant.key;
            if invariants.iter().any(|other| other.key.value == key.value) {
                let message = format!(
                    "two invariants have the key `{}`; give each its own",
                    key.value
                );
                attributes.mistakes.at(key.span, message);
            }
            invariants.push(invariant);
        }
        invariants
    }

    fn read(attribute: &Attribute, outer: &Attributes<'_>) -> Option<Self> {
        const EXAMPLE: &str = r#"key = "abc-1", expr = "name.exists()", human = "Give a name""#;
        let mistakes = outer.mistakes;
        let before = mistakes.count();
        let pieces = attribute.arguments(mistakes, EXAMPLE)?;
        let mut parts = Attributes::from_pieces(pieces, Place::Invariant, mistakes);
        let (key, expr, human) = (key(&mut parts), parts.text("expr"), parts.text("human"));
        let severity = severity(&mut parts);
        if mistakes.count() == before && (key.is_none() || expr.is_none() || human.is_none()) {
            let missing = match (&key, &expr) {
                (None, _) => "`key = \"abc-1\"`, the name by which reports cite it",
                (_, None) => "`expr = \"…\"`, the FHIRPath that must be true",
                _ => "`human = \"…\"`, the message for whoever breaks it",
            };
            mistakes.at(attribute.span, format!("this invariant needs {missing}"));
        }
        let expr = expr.filter(|expr| is_fhirpath(expr, outer));
        Some(Self {
            key: key?,
            expr: expr?,
            human: human?,
            severity,
        })
    }
}

/// A key is a FHIR `id`.
pub fn key(parts: &mut Attributes<'_>) -> Option<Text> {
    let key = parts.text("key")?;
    let allowed = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'.');
    if key.value.len() > 64 || !key.value.bytes().all(allowed) {
        let message = "a key is up to 64 letters, digits, `-` and `.`, such as \"abc-1\"";
        parts.mistakes.at(key.span, message);
    }
    Some(key)
}

pub fn severity(parts: &mut Attributes<'_>) -> &'static str {
    match parts.keyword("severity", &["error", "warning", "best_practice"]) {
        Some("warning") => "Warning",
        Some("best_practice") => "BestPractice",
        _ => "Error",
    }
}

pub fn is_fhirpath(expression: &Text, attributes: &Attributes<'_>) -> bool {
    let Err(error) = fhir_path::parse(&expression.value) else {
        return true;
    };
    let message = format!("this is not valid FHIRPath: {error}");
    attributes.mistakes.at(expression.span, message);
    false
}
