//! The codes of a value set.

use serde_json::Value;

use crate::definition::Json;
use crate::naming;
use crate::package::Package;
use crate::source::{Doc, Header, Member, first_sentence, literal};

/// One code of a value set.
#[derive(Clone, Copy)]
pub(crate) struct Concept<'a> {
    pub(crate) system: &'a str,
    pub(crate) code: &'a str,
    pub(crate) display: &'a str,
    pub(crate) definition: &'a str,
}

/// The codes of a published expansion, without the abstract ones, which data may not use.
pub(crate) fn published_expansion<'a>(
    package: &'a Package,
    value_set: &'a Value,
) -> Vec<Concept<'a>> {
    let mut concepts: Vec<Concept> = Vec::new();
    for entry in nested(&value_set["expansion"], "contains") {
        let (system, code) = (entry.text("system"), entry.text("code"));
        let is_repeat = concepts
            .iter()
            .any(|c| (c.system, c.code) == (system, code));
        if entry.flag("abstract") || code.is_empty() || is_repeat {
            continue;
        }
        let defined = (package.get("CodeSystem", system).into_iter())
            .flat_map(|code_system| nested(code_system, "concept"))
            .find(|concept| concept.text("code") == code);
        concepts.push(Concept {
            system,
            code,
            display: entry.text("display"),
            definition: defined.map_or("", |concept| concept.text("definition")),
        });
    }
    concepts
}

/// The items of the list `key`, each followed by those of its own list `key`.
fn nested<'a>(parent: &'a Value, key: &str) -> Vec<&'a Value> {
    let with_children = |item| std::iter::once(item).chain(nested(item, key));
    parent.list(key).iter().flat_map(with_children).collect()
}

impl Concept<'_> {
    /// The code as a variant of an enum whose codes come from `system` unless they say otherwise.
    pub(crate) fn variant(&self, name: String, system: &str) -> Member {
        let texts = [first_sentence(self.definition), self.display, self.code];
        let text = texts.into_iter().find(|text| !text.trim().is_empty());
        let mut header = Header::new(Doc::text(text.unwrap_or_default()));
        if !naming::variant_spells(&name, self.code) {
            header.fhir.push(format!("rename = {}", literal(self.code)));
        }
        if self.system != system {
            let own = literal(self.system);
            header.fhir.push(format!("system = {own}"));
        }
        Member {
            header,
            declaration: name,
        }
    }
}

/// The system that most of the codes come from.
pub(crate) fn main_system<'a>(concepts: &[Concept<'a>]) -> &'a str {
    let count = |system: &&str| concepts.iter().filter(|c| c.system == *system).count();
    let systems = concepts.iter().map(|concept| concept.system);
    systems.rev().max_by_key(count).unwrap_or_default()
}
