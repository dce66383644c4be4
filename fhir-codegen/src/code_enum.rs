//! The enum for a value set.

use std::collections::BTreeMap;

use fhir_core::unstable::terminology::{ExpandedCode, ValueSet};

use crate::naming;
use crate::source::{Body, Doc, Header, Item, Member, first_sentence, literal};

/// The code as a variant of an enum whose codes come from `system` unless they say otherwise.
fn variant(code: &ExpandedCode, name: String, system: &str) -> Member {
    let texts = [first_sentence(code.definition), code.display, code.code];
    let text = texts.into_iter().find(|text| !text.trim().is_empty());
    let mut header = Header::new(Doc::text(text.unwrap_or_default()));
    if !naming::variant_spells(&name, code.code) {
        header.set("rename", literal(code.code));
    }
    if code.system != system {
        let own = literal(code.system);
        header.set("system", &own);
    }
    header.member(name)
}

/// The enum for a value set, given a name for each of its codes.
pub(crate) fn code_enum(
    name: String,
    value_set: &ValueSet,
    concepts: &[ExpandedCode],
    variants: Vec<String>,
) -> Item {
    let mut counts = BTreeMap::<&str, usize>::new();
    for concept in concepts {
        *counts.entry(concept.system).or_default() += 1;
    }
    let system = counts
        .into_iter()
        .max_by_key(|(_, count)| *count)
        .unwrap_or_default()
        .0;
    let url = &value_set.url;
    let doc = Doc::text(first_sentence(&value_set.description));
    let mut header = Header::new(doc.and_text(&format!("The value set {url}")));
    header.attributes = vec!["derive(Clone, Copy, FhirCode)".to_owned()];
    header.fhir = vec![
        format!("url = {}", literal(url)),
        format!("system = {}", literal(system)),
        "derive(Debug, PartialEq, Eq, Hash)".to_owned(),
    ];
    let variants = concepts
        .iter()
        .zip(variants)
        .map(|(concept, name)| variant(concept, name, system));
    Item {
        header,
        name,
        body: Body::Enum(variants.collect()),
    }
}
