//! The filters of a value set, run over a loaded code system.

use foldhash::HashSet;
use regex_lite::Regex;

use super::{CodeSystem, Concept};
use crate::format::json::Json;

#[derive(Debug)]
pub struct Filter {
    pub property: String,
    pub op: String,
    value: String,
    regex: Option<Regex>,
    /// The items of the value, for `in` and `not-in`.
    list: HashSet<String>,
}

impl Filter {
    pub fn read(json: &Json) -> Self {
        let text = |key| json.text(key).unwrap_or_default().to_owned();
        let (op, value) = (text("op"), text("value"));
        let regex = (op == "regex").then(|| whole_match(&value).ok()).flatten();
        let items = value.split(',').filter(|_| matches!(&*op, "in" | "not-in"));
        Self {
            list: items.map(|item| item.trim().to_owned()).collect(),
            property: text("property"),
            op,
            value,
            regex,
        }
    }

    pub fn has_value(&self) -> bool {
        !self.value.is_empty()
    }

    fn is_on_code(&self) -> bool {
        matches!(&*self.property, "concept" | "code")
    }

    /// The concept that all which the filter keeps are, or lie below.
    pub(super) fn top(&self) -> Option<&str> {
        let is_below = matches!(
            &*self.op,
            "is-a" | "descendent-of" | "descendent-leaf" | "child-of" | "="
        );
        (self.is_on_code() && is_below && self.has_value()).then_some(&self.value)
    }

    /// The stated property, and the value of it, that all which the filter keeps have.
    pub(super) fn equality(&self) -> Option<(&str, &str)> {
        let is_stated =
            !self.is_on_code() && !matches!(&*self.property, "parent" | "child" | "inactive");
        (is_stated && self.op == "=" && self.has_value()).then_some((&self.property, &self.value))
    }

    /// Whether the filter keeps a concept, or `None` if that takes knowledge which the system does not state.
    pub fn keeps(&self, system: &CodeSystem, code: &str, concept: &Concept) -> Option<bool> {
        let value = self.has_value().then_some(&*self.value)?;
        let on_code = self.is_on_code();
        if on_code {
            let same = system.key(code) == system.key(value);
            // A fragment may leave out the links between two concepts.
            let related = |found: bool| {
                (found || (system.complete && system.hierarchy.is_some())).then_some(found)
            };
            match self.op.as_str() {
                "=" => return Some(same),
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
            _ if on_code => vec![&concept.code],
            "parent" | "child" if system.hierarchy.is_none() => return None,
            "child" => system.children(concept).map(|child| &*child.code).collect(),
            "inactive" if self.op == "=" && system.has_property("display") => {
                vec![if concept.is_inactive() {
                    "true"
                } else {
                    "false"
                }]
            }
            "parent" => concept.parents().collect(),
            name if system.has_property(name) => concept.property(name).collect(),
            _ => return None,
        };
        let listed = || values.iter().any(|value| self.list.contains(*value));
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
