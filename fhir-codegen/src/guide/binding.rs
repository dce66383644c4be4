//! Bindings. A required one gets an enum if the package can list its codes.

use std::collections::BTreeSet;

use fhir_core::unstable::canonical::unversioned;
use fhir_core::unstable::json::Json;
use fhir_core::unstable::profile::Strength;
use fhir_core::unstable::terminology::{ExpandedCode, ValueSet};

use super::generator::Generator;
use super::tree::{Allowed, Tree};
use super::{GENERATED, spelling};
use crate::code_enum::code_enum;
use crate::naming;
use crate::source::{literal, literals};

/// A longer list makes a poor enum.
const MOST_CODES: usize = 2000;

impl Generator<'_> {
    /// Whether the profile binds the element, and not merely repeats the model's binding.
    pub(super) fn has_binding(&self, tree: &Tree) -> bool {
        let is_bound = |allowed: &Allowed| {
            allowed
                .base
                .is_some_and(|base| base.value_set.is_some() || base.codes.is_some())
        };
        let is_coded = |allowed: &Allowed| {
            [
                "string",
                "uri",
                "Coding",
                "CodeableConcept",
                "CodeableReference",
                "Quantity",
            ]
            .iter()
            .any(|name| allowed.ty.is(name))
        };
        let is_stated = match tree.binding.as_ref().map(|binding| binding.strength) {
            Some(Strength::Required) => true,
            // These say nothing where the model has a required binding.
            Some(Strength::Extensible | Strength::Preferred) => !tree.types.iter().any(is_bound),
            Some(Strength::Example) | None => false,
        };
        is_stated && !value_set(tree).is_empty() && tree.types.iter().any(is_coded)
    }

    /// The `binding` argument.
    pub(super) fn binding(&mut self, tree: &Tree) -> Option<String> {
        let strength = tree
            .binding
            .as_ref()
            .filter(|_| self.has_binding(tree))?
            .strength;
        let url = value_set(tree);
        if let Some(codes) = self.contained_codes(tree) {
            let weaker = (strength != Strength::Required)
                .then(|| format!(", strength = {}", strength.code()));
            return Some(format!("binding({codes}{})", weaker.unwrap_or_default()));
        }
        let link = self.url_literal(tree, url)?;
        if strength != Strength::Required {
            return Some(format!(
                "binding(url = {link}, strength = {})",
                strength.code()
            ));
        }
        if let Some(codes) = self.binding_enum(tree) {
            return Some(format!("binding = {codes}"));
        }
        if !self.catalog.is_built_in(url) {
            let message = format!(
                "the codes of {url} make no enum, so they are checked only where that value set is loaded"
            );
            self.note(&tree.id, message);
        }
        Some(format!("binding = {link}"))
    }

    /// The arguments for a value set that the profile contains, if that only lists codes.
    fn contained_codes(&mut self, tree: &Tree) -> Option<String> {
        let binding = tree.binding.as_ref().filter(|it| it.url.starts_with('#'))?;
        let lists = binding.codes.as_ref()?.listed()?;
        let model = tree.types.iter().find_map(|allowed| allowed.base?.codes);
        let mut concepts = Vec::new();
        for (system, codes) in &lists {
            let system = system.filter(|system| spelling::is_url(system))?;
            for code in codes
                .iter()
                .filter(|code| model.is_none_or(|it| it.contains(code)))
            {
                spelling::is_code(code).then_some(())?;
                concepts.push(ExpandedCode {
                    system,
                    code,
                    display: "",
                    definition: "",
                });
            }
        }
        let system = concepts.first()?.system;
        if concepts.iter().all(|concept| concept.system == system) {
            let codes = literals(concepts.iter().map(|concept| concept.code));
            return Some(format!("system = {}, codes = {codes}", literal(system)));
        }
        let url = format!("{}{}", self.url, binding.url);
        if !self.enums.contains_key(&url) {
            let about = Json::object().with("url", url.as_str());
            let named = ValueSet::read(&about.with("name", format!("{} codes", tree.name())));
            let name = self.add_enum(&named, &concepts);
            self.enums.insert(url.clone(), name);
        }
        let name = self.enums.get(&url)?.clone()?;
        Some(format!("codes = {}", self.import_guide(&name)))
    }

    /// The enum for the element's required binding, if it can have one.
    pub(super) fn binding_enum(&mut self, tree: &Tree) -> Option<String> {
        let url = value_set(tree);
        if !self.has_binding(tree)
            || tree.binding.as_ref()?.strength != Strength::Required
            || self.catalog.is_built_in(url)
        {
            return None;
        }
        let terminology = self.catalog.lookup().terminology();
        let value_set = terminology.value_set(url)?;
        let is_published = value_set
            .expansion
            .as_ref()
            .is_some_and(|expansion| expansion.complete);
        let concepts = terminology
            .expand(value_set)
            .or_else(|| is_published.then(|| terminology.published(value_set)))?;
        let model = tree.types.iter().find_map(|allowed| allowed.base?.codes);
        if model.is_some_and(|model| !concepts.iter().all(|concept| model.contains(concept.code))) {
            return None;
        }
        if !self.enums.contains_key(url) {
            let name = self.add_enum(value_set, &concepts);
            self.enums.insert(url.to_owned(), name);
        }
        let name = self.enums.get(url)?.clone()?;
        Some(self.import_guide(&name))
    }

    fn add_enum(&mut self, value_set: &ValueSet, concepts: &[ExpandedCode<'_>]) -> Option<String> {
        let codes: BTreeSet<&str> = concepts.iter().map(|concept| concept.code).collect();
        let is_listable = spelling::is_url(&value_set.url)
            && (concepts.iter())
                .all(|concept| spelling::is_code(concept.code) && spelling::is_url(concept.system));
        if !(1..=MOST_CODES).contains(&concepts.len())
            || codes.len() < concepts.len()
            || !is_listable
        {
            return None;
        }
        let mut taken = BTreeSet::new();
        let variant = |concept: &ExpandedCode| {
            let name = naming::variant(concept.code, concept.display);
            let stem = format!("{}No", name.trim_end_matches('_'));
            naming::first_free(&name, &stem, |name| taken.insert(name.clone()))
        };
        let variants = concepts.iter().map(variant).collect();
        let own = value_set
            .name
            .as_deref()
            .or_else(|| value_set.url.rsplit('/').next());
        let name = self.new_name_or(own.unwrap_or_default(), "Codes");
        let item = code_enum(name.clone(), value_set, concepts, variants);
        self.add_file(
            &name,
            &format!("{GENERATED}\n\nuse fhir_resources::FhirCode;\n"),
            &[item],
        );
        Some(name)
    }
}

fn value_set(tree: &Tree) -> &str {
    tree.binding
        .as_ref()
        .map_or("", |binding| unversioned(&binding.url))
}
