//! An enum for each closed value set that an element is required to take its codes from.

use std::collections::{BTreeMap, BTreeSet};

use fhir_core::unstable::terminology::{ExpandedCode, OpenSet, Terminology, ValueSet};

use super::Model;
use crate::Error;
use crate::code_enum::code_enum;
use crate::model::element::{Element, OrEmpty};
use crate::naming::{self, type_name};
use crate::source::Item;

/// Whether others define the value set's codes and keep adding to them. It then gets no enum.
pub(super) fn is_open(value_set: &str) -> bool {
    const WITHOUT_FORM: [&str; 3] = [
        // It takes in the names of resources that are defined outside the specification.
        "http://hl7.org/fhir/ValueSet/search-modifier-all-codes",
        "http://loinc.org/LL2938-0/",
        "http://loinc.org/vs/LL379-9",
    ];
    OpenSet::find(value_set).is_some() || WITHOUT_FORM.contains(&value_set)
}

pub(super) struct Enum<'a> {
    pub(super) name: String,
    /// The feature of each type that uses it; `None` for a type that every build has.
    pub(super) features: BTreeSet<Option<String>>,
    pub(super) value_set: &'a ValueSet,
    concepts: Vec<ExpandedCode<'a>>,
    first_use: &'a str,
}

/// A release's enums, by the URL of their value set.
pub(super) struct Enums<'a>(BTreeMap<&'a str, Enum<'a>>);

impl<'a> Enums<'a> {
    pub(super) fn new(model: &Model<'a>) -> Result<Self, Error> {
        let terminology = model.package.terminology();
        let mut enums = BTreeMap::new();
        let mut type_names = BTreeSet::new();
        for structure in model.structures() {
            for element in Element::all(structure, "snapshot") {
                if element.parent().is_none() || element.is_backbone() || element.is_choice() {
                    type_names.insert(type_name(element.path()));
                }
                let Some(url) = element.required_value_set().filter(|url| !is_open(url)) else {
                    continue;
                };
                let value_set = terminology
                    .value_set(url)
                    .ok_or_else(|| Error::new(element.path(), format!("{url} is not defined")))?;

                let found = enums.entry(url).or_insert_with(|| Enum {
                    name: value_set_name(model, value_set),
                    features: BTreeSet::new(),
                    value_set,
                    concepts: usable_codes(terminology, value_set),
                    first_use: element.path(),
                });
                found.features.insert(super::feature(structure));
            }
        }

        // A name that is taken, or is one word such as `Use`, gives way to the element's path.
        let names: Vec<String> = enums.values().map(|e| e.name.clone()).collect();
        for code_enum in enums.values_mut() {
            let name = &mut code_enum.name;
            let is_shared = names.iter().filter(|other| *other == name).count() > 1;
            if is_shared || type_names.contains(name) || naming::words(name).len() < 2 {
                *name = type_name(code_enum.first_use);
            }
            if type_names.contains(name) {
                name.push_str("Code");
            }
        }
        Ok(Self(enums))
    }

    /// The enum for a value set, unless that is open.
    pub(super) fn name(&self, value_set: &str) -> Option<&str> {
        self.0.get(value_set).map(|found| found.name.as_str())
    }

    pub(super) fn all(&self) -> impl Iterator<Item = &Enum<'a>> {
        self.0.values()
    }
}

/// The codes of the published expansion, or else those that the value set is composed of, without the
/// abstract ones.
fn usable_codes<'a>(terminology: Terminology<'a>, set: &'a ValueSet) -> Vec<ExpandedCode<'a>> {
    if set.expansion.is_some() {
        return terminology.published(set);
    }
    let usable = |mut code: ExpandedCode<'a>| {
        if let Some(concept) = terminology
            .code_system(code.system, None)
            .and_then(|system| system.concept(code.code))
        {
            if concept
                .property("notSelectable")
                .any(|value| value == "true")
            {
                return None;
            }
            code.display = concept.property("display").next().unwrap_or(code.display);
            code.definition = &concept.definition;
        }
        Some(code)
    };
    terminology
        .expand(set)
        .into_iter()
        .flatten()
        .filter_map(usable)
        .collect()
}

/// The value set's own name without a closing `Codes` or `VS`, and with a leading resource name
/// spelled as the resource is: `medicationrequest Status` is `MedicationRequestStatus`.
fn value_set_name(model: &Model, value_set: &ValueSet) -> String {
    let name = naming::upper_camel(value_set.name.as_deref().unwrap_or_default());
    let name = name.trim_end_matches("Codes").trim_end_matches("Vs");
    let first = naming::words(name).first().copied().unwrap_or_default();
    let mut resources = model
        .resources
        .iter()
        .map(|resource| resource.string("type"));
    match resources.find(|resource| resource.eq_ignore_ascii_case(first)) {
        Some(resource) => name.replacen(first, resource, 1),
        None => name.to_owned(),
    }
}

impl Enum<'_> {
    pub(super) fn item(&self) -> Result<Item, Error> {
        let url = &self.value_set.url;
        if self.concepts.is_empty() {
            return Err(Error::new(url, "the expansion has no codes"));
        }
        let variant = |concept: &ExpandedCode| naming::variant(concept.code, concept.display);
        let variants: Vec<String> = self.concepts.iter().map(variant).collect();
        if variants.iter().collect::<BTreeSet<_>>().len() < variants.len() {
            return Err(Error::new(url, "two codes have one name"));
        }
        Ok(code_enum(
            self.name.clone(),
            self.value_set,
            &self.concepts,
            variants,
        ))
    }
}
