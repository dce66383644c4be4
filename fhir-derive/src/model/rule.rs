//! `rule(key = "…", check = function, human = "…")`

use super::invariant::{key, severity};
use crate::syntax::{Attribute, Attributes, Place, Text, Tokens};

#[derive(Clone)]
pub struct Rule {
    pub key: Text,
    pub check: Tokens,
    pub human: Text,
    /// The name of a variant of `InvariantSeverity`.
    pub severity: &'static str,
}

impl Rule {
    pub fn read_all(attributes: &mut Attributes<'_>) -> Vec<Self> {
        let mut rules = Vec::new();
        while let Some(attribute) = attributes.take("rule") {
            rules.extend(Self::read(&attribute, attributes));
        }
        rules
    }

    fn read(attribute: &Attribute, outer: &Attributes<'_>) -> Option<Self> {
        const EXAMPLE: &str = r#"key = "abc-1", check = function, human = "What must hold""#;
        let mistakes = outer.mistakes;
        let before = mistakes.count();
        let mut parts = Attributes::from_pieces(
            attribute.arguments(mistakes, EXAMPLE)?,
            Place::Rule,
            mistakes,
        );
        let severity = severity(&mut parts);
        let missing = match (
            key(&mut parts),
            parts.path("check", "function"),
            parts.text("human"),
        ) {
            (Some(key), Some(check), Some(human)) => {
                return Some(Self {
                    key,
                    check,
                    human,
                    severity,
                });
            }
            (None, ..) => "`key = \"abc-1\"`, the name by which reports cite it",
            (_, None, _) => {
                "`check = function`, where the function takes a reference and returns `bool`"
            }
            (.., None) => "`human = \"…\"`, the message for whoever breaks it",
        };
        if mistakes.count() == before {
            mistakes.at(attribute.span, format!("this rule needs {missing}"));
        }
        None
    }
}
