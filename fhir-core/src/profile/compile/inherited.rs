//! Leaves out what a row only repeats from the base type, which plain validation has checked.
//!
//! A snapshot repeats all of it, and with the mistakes that the model corrects.

use std::sync::Arc;

use super::{Compiler, Purpose, RowSource};
use crate::base::unversioned;
use crate::model::{Type, Variant};
use crate::profile::Strength;
use crate::profile::definition::{Binding, Definition, Link, Origin, ProfileInvariant};
use crate::profile::rules::{ElementRules, TypeRule};

fn variants(element: &ElementRules) -> &'static [Variant] {
    element.field.map_or(&[], |(_, field)| &field.variants)
}

impl Compiler<'_> {
    pub fn add_profiles(&self, element: &ElementRules, rule: &mut TypeRule, links: Vec<Link>) {
        let in_base = |link: &Link| {
            link.core_name() == Some(rule.name())
                || variants(element)
                    .iter()
                    .any(|variant| variant.ty == rule.ty && variant.profiles.contains(&link.url()))
        };
        if !links.is_empty() && !links.iter().any(in_base) && !rule.profiles.contains(&links) {
            rule.profiles.push(links);
        }
    }

    pub fn add_targets(&self, element: &ElementRules, rule: &mut TypeRule, links: Vec<Link>) {
        let named = |name: &str| links.iter().any(|link| link.core_name() == Some(name));
        let base = variants(element)
            .iter()
            .find(|variant| variant.ty == rule.ty)
            .map_or(&[][..], |variant| &variant.targets);
        // A slice keeps its list even so, as a discriminator may ask for it.
        let in_base = element.slice.is_none()
            && (named("Resource")
                || (!base.is_empty()
                    && base.iter().all(|name| named(name))
                    && base.len() == links.len()));
        if !links.is_empty() && !in_base && !rule.targets.contains(&links) {
            rule.targets.push(links);
        }
    }

    pub fn is_inherited_binding(
        &self,
        element: &ElementRules,
        binding: &Binding,
        source: RowSource<'_>,
    ) -> bool {
        let url = unversioned(&binding.url);
        if binding.codes.is_none()
            && variants(element)
                .iter()
                .any(|variant| variant.value_set.map(unversioned) == Some(url))
        {
            return true;
        }
        // The tables hold only required bindings, so the base's others are known by their publisher.
        let of_specification = url.starts_with("http://hl7.org/fhir/ValueSet/")
            || url.starts_with("http://terminology.hl7.org/ValueSet/");
        let is_languages =
            url == "http://hl7.org/fhir/ValueSet/all-languages" && binding.additional;
        source.snapshot
            && (of_specification || self.purpose == Purpose::Generating)
            && (binding.strength != Strength::Required || is_languages)
    }

    /// The invariant to run for one that a row states, or `None` if it is the base's.
    pub fn own_invariant(
        &self,
        element: &ElementRules,
        invariant: &Arc<ProfileInvariant>,
        source: RowSource<'_>,
    ) -> Option<Arc<ProfileInvariant>> {
        if source.definition.origin == Origin::Derived {
            return Some(invariant.clone());
        }
        let key = invariant.key.as_str();
        let stated_by = invariant.source.as_deref().map(Link::to);
        let of_types = element
            .types
            .iter()
            .flat_map(|rule| rule.ty.lineage())
            .flat_map(Type::invariants);
        let mut base = of_types.chain(
            variants(element)
                .iter()
                .flat_map(|variant| variant.invariants.iter().copied()),
        );
        let repeats = |other: &crate::model::Invariant| {
            source.snapshot
                || other.human == invariant.human
                || Some(other.expr) == invariant.expression()
        };
        if matches!(key, "ele-1" | "ext-1")
            || (source.snapshot
                && stated_by
                    .as_ref()
                    .is_some_and(|link| self.lookup.core_type(link).is_some()))
            || base.any(|other| other.key == key && repeats(other))
        {
            return None;
        }
        let stated_by =
            stated_by.and_then(|link| self.lookup.in_specification(link.url())?.definition().ok());
        let of_specification = source
            .lineage
            .iter()
            .copied()
            .filter(|definition| definition.origin == Origin::Specification);
        let corrected = |definition: &Definition| {
            let mut invariants = definition
                .differential
                .iter()
                .flat_map(|row| &row.constraints.invariants);
            invariants
                .find(|other| {
                    other.key == key && (source.snapshot || other.human == invariant.human)
                })
                .cloned()
        };
        let is_original = source.definition.origin == Origin::Specification;
        let correction = stated_by
            .into_iter()
            .chain(of_specification)
            .filter(|_| !is_original)
            .find_map(corrected);
        Some(correction.unwrap_or_else(|| invariant.clone()))
    }
}
