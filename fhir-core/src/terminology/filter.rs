//! The filters of a value set, run over a loaded code system.

use regex_lite::Regex;

use super::code_system::{CodeSystem, Concept};
use crate::format::json::Json;

#[derive(Debug)]
pub struct Filter {
    pub property: String,
    pub op: String,
    value: String,
    regex: Option<Regex>,
}

impl Filter {
    pub fn read(json: &Json) -> Self {
        let text = |key| json.text(key).unwrap_or_default().to_owned();
        let (op, value) = (text("op"), text("value"));
        let regex = (op == "regex").then(|| whole_match(&value).ok()).flatten();
        Self {
            property: text("property"),
            op,
            value,
            regex,
        }
    }

    /// Whether the filter keeps a concept, or `None` if that takes knowledge which the system does not state.
    pub fn keeps(&self, system: &CodeSystem, code: &str, concept: &Concept) -> Option<bool> {
        let value = self.value.as_str();
        let on_code = matches!(self.property.as_str(), "concept" | "code");
        if on_code {
            let same = system.key(code) == system.key(value);
            // A fragment may leave out the links between two concepts.
            let related = |found: bool| (found || system.complete).then_some(found);
            match self.op.as_str() {
                "is-a" => return related(system.is_a(code, value)),
                "is-not-a" => return related(system.is_a(code, value)).map(|found| !found),
                "descendent-of" => return related(!same && system.is_a(code, value)),
                "descendent-leaf" => {
                    return related(!same && concept.is_leaf() && system.is_a(code, value));
                }
                "generalizes" => return related(system.is_a(value, code)),
                "child-of" => {
                    return related(concept.parents().any(|parent| parent == system.key(value)));
                }
                _ => {}
            }
        }
        let values: Vec<&str> = match self.property.as_str() {
            _ if on_code => vec![code],
            "parent" => concept.parents().collect(),
            name if system.has_property(name) => concept.property(name).collect(),
            _ => return None,
        };
        let listed = || value.split(',').any(|item| values.contains(&item.trim()));
        match self.op.as_str() {
            "=" => Some(values.contains(&value)),
            "in" => Some(listed()),
            "not-in" => Some(!listed()),
            "exists" => Some(values.is_empty() == (value == "false")),
            "regex" => {
                let regex = self.regex.as_ref()?;
                Some(values.iter().any(|value| regex.is_match(value)))
            }
            _ => None,
        }
    }
}

/// FHIR's regexes must match the whole of a value.
pub fn whole_match(text: &str) -> Result<Regex, regex_lite::Error> {
    // Alone, so that a stray `)` cannot close the group that anchors it.
    Regex::new(text)?;
    Regex::new(&format!("^(?:{text})$"))
}
