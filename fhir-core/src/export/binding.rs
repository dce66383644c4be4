//! An element's bindings, and the value sets that an author's lists of codes become.

use std::sync::Arc;

use super::Export;
use crate::base::unversioned;
use crate::format::json::Json;
use crate::profile::definition::{ADDITIONAL_BINDING, Binding};
use crate::profile::rules::ElementRules;
use crate::terminology::specification;

pub(super) fn are_same(a: &[Arc<Binding>], b: &[Arc<Binding>]) -> bool {
    let same = |(a, b): (&Arc<Binding>, &Arc<Binding>)| {
        a.url == b.url
            && a.strength == b.strength
            && a.codes.as_ref().map(|set| set.listed()) == b.codes.as_ref().map(|set| set.listed())
    };
    a.len() == b.len() && a.iter().zip(b).all(same)
}

/// An element has one binding. The required ones of the profiles before it go beside that.
fn with_additional(binding: Json, others: &[Json], has_element: bool) -> Json {
    let urls = others.iter().filter_map(|other| other.text("valueSet"));
    if has_element {
        return binding.with(
            "additional",
            urls.map(|url| {
                Json::object()
                    .with("purpose", "required")
                    .with("valueSet", url)
            })
            .collect::<Json>(),
        );
    }
    let part = |url: &str, key: &str, value: &str| Json::object().with("url", url).with(key, value);
    let extension = |url| {
        let parts = vec![
            part("purpose", "valueCode", "required"),
            part("valueSet", "valueCanonical", url),
        ];
        Json::object()
            .with("url", ADDITIONAL_BINDING)
            .with("extension", Json::Array(parts))
    };
    binding.with("extension", urls.map(extension).collect::<Json>())
}

impl Export<'_> {
    /// The ElementDefinition's `binding`. `None` if it has a code whose system cannot be told.
    pub(super) fn bindings(&mut self, element: &ElementRules) -> Option<Json> {
        let latest = || element.constraints.bindings.iter().rev();
        let main = || latest().filter(|binding| !binding.additional);
        let Some(main) = main()
            .find(|binding| binding.is_firm())
            .or(main().next())
            .or(latest().find(|binding| binding.is_firm()))
        else {
            return Some(Json::Null);
        };
        let others = latest().filter(|other| other.is_firm() && !Arc::ptr_eq(other, main));
        let others: Vec<Json> = others
            .map(|other| self.binding(element, other))
            .collect::<Option<_>>()?;
        Some(with_additional(
            self.binding(element, main)?,
            &others,
            self.can_state("binding.additional"),
        ))
    }

    fn binding(&mut self, element: &ElementRules, binding: &Binding) -> Option<Json> {
        let json = Json::object().with("strength", binding.strength.code());
        if let Some(url) = (self.setting.value_set)(binding) {
            return Some(json.with("valueSet", url));
        }
        let is_published =
            || specification::has_code(self.release, unversioned(&binding.url), None, "").is_some();
        let Some(lists) = binding
            .codes
            .as_ref()
            .filter(|_| !is_published())
            .and_then(|set| set.listed())
        else {
            return Some(json.with("valueSet", binding.url.as_str()));
        };
        // A value set needs a system for each code, though a primitive does not state it.
        let inherited = element
            .types
            .iter()
            .find_map(|rule| element.variant(rule)?.codes);
        let own = format!("{}/codes", self.url);
        let mut systems: Vec<(&str, Vec<Json>)> = Vec::new();
        for (system, code) in lists
            .iter()
            .flat_map(|(system, codes)| codes.iter().map(move |code| (*system, *code)))
        {
            let of_base = || inherited?.system_of(code);
            let invented = element
                .types
                .iter()
                .all(|rule| rule.ty.primitive().is_some())
                .then_some(own.as_str());
            let (system, concept) = (
                system.or_else(of_base).or(invented)?,
                Json::object().with("code", code),
            );
            match systems.iter_mut().find(|(other, _)| *other == system) {
                Some((_, concepts)) => concepts.push(concept),
                None => systems.push((system, vec![concept])),
            }
        }
        let parts = systems.into_iter().map(|(system, concepts)| {
            Json::object()
                .with("system", system)
                .with("concept", Json::Array(concepts))
        });
        let compose = Json::object().with("include", parts.collect::<Json>());
        let id = self
            .contained
            .iter()
            .find(|(_, other)| *other == compose)
            .map(|(id, _)| id.clone())
            .unwrap_or_else(|| {
                let id = format!(
                    "{}-{}",
                    if element.name().is_empty() {
                        "codes"
                    } else {
                        element.name()
                    },
                    self.contained.len() + 1
                );
                self.contained.push((id.clone(), compose));
                id
            });
        let description =
            (!binding.url.is_empty()).then(|| format!("The codes of {}", binding.url));
        Some(
            json.with("description", description)
                .with("valueSet", format!("#{id}")),
        )
    }
}
