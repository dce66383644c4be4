//! What one row does to its element. A row can only narrow: of two rules, the tighter one stays.

use std::sync::Arc;

use super::{Compiler, RowSource, navigate};
use crate::profile::Strength;
use crate::profile::definition::{Binding, Constraints, Origin, ProfileInvariant, Row, SlicingRow};
use crate::profile::discriminator::Discriminator;
use crate::profile::rules::{ElementRules, Slicing};

impl Compiler<'_> {
    pub fn narrow(
        &mut self,
        element: &mut ElementRules,
        row: &Row,
        source: RowSource<'_>,
    ) -> Result<(), String> {
        if !row.path.is_empty() {
            let min = element.min.max(row.min.unwrap_or(0));
            element.max = element.max.min(row.max.unwrap_or(u32::MAX));
            element.min = min.min(element.max);
            if min > element.max {
                return Err(format!(
                    "its least number of values, {min}, is more than its greatest, {}",
                    element.max
                ));
            }
            self.types(element, &row.types)?;
        }
        self.loose_links(element, row)?;
        if row.content.is_some() {
            element.content.clone_from(&row.content);
        }
        row.values
            .iter()
            .try_for_each(|value| self.value(element, value))?;
        if source.definition.strict && !row.values.is_empty() {
            self.well_formed(element)?;
        }
        if let Some(slicing) = row.slicing.as_ref().filter(|_| !row.path.is_empty()) {
            declare_slicing(element, slicing);
        }
        if let Some(allowed) = &row.only {
            let allowed = |name: &str| {
                allowed
                    .iter()
                    .any(|other| other.trim_end_matches("[x]") == name)
            };
            let fields = element.only_type().map_or(&[][..], |rule| rule.ty.fields());
            // What the base or a parent requires stays allowed: no value could conform otherwise.
            for field in fields.iter().filter(|field| !allowed(field.name)) {
                let (child, _) = navigate::child(element, field.name)?;
                if child.min == 0 {
                    child.max = 0;
                }
            }
        }
        self.constraints(element, &row.constraints, source);
        Ok(())
    }

    /// A row about the `value` inside a primitive.
    pub fn primitive_value(
        &mut self,
        element: &mut ElementRules,
        row: &Row,
        source: RowSource<'_>,
    ) -> Result<(), String> {
        element.no_value |= row.max == Some(0);
        element.constraints.must_have_value |= row.min.is_some_and(|min| min > 0);
        row.values
            .iter()
            .try_for_each(|value| self.value(element, value))?;
        let constraints = Constraints {
            must_support: false,
            short: None,
            definition: None,
            ..row.constraints.clone()
        };
        self.constraints(element, &constraints, source);
        Ok(())
    }

    fn constraints(&self, element: &mut ElementRules, new: &Constraints, source: RowSource<'_>) {
        // A differential may make a binding firmer without naming its value set again.
        let completed = |binding: &Arc<Binding>| match (binding.url.as_str(), &binding.codes) {
            ("", None) => {
                let before = element
                    .constraints
                    .bindings
                    .iter()
                    .rfind(|before| !before.additional)?;
                Some(Arc::new(Binding::new(
                    binding.strength,
                    &before.url,
                    before.codes.clone(),
                )))
            }
            _ => Some(binding.clone()),
        };
        let bindings: Vec<_> = new
            .bindings
            .iter()
            .filter_map(completed)
            .filter(|binding| !self.is_inherited_binding(element, binding, source))
            .collect();
        let invariants: Vec<_> = new
            .invariants
            .iter()
            .filter_map(|invariant| self.own_invariant(element, invariant, source))
            .collect();
        let old = &mut element.constraints;
        for binding in &bindings {
            let same = |other: &Binding| {
                !binding.url.is_empty()
                    && other.url == binding.url
                    && other.usages == binding.usages
                    && other.any == binding.any
            };
            if old.bindings.iter().any(|other| {
                Arc::ptr_eq(other, binding) || (same(other) && other.strength >= binding.strength)
            }) {
                continue;
            }
            // A required binding stays for good. Any other gives way to the profile's own.
            old.bindings.retain(|other| {
                binding.additional || (other.strength == Strength::Required && !same(other))
            });
            old.bindings.push(binding.clone());
        }
        for invariant in invariants {
            let same = |other: &Arc<ProfileInvariant>| {
                let is_copy =
                    source.definition.origin != Origin::Derived && invariant.expression().is_none();
                Arc::ptr_eq(other, &invariant)
                    || (other.key == invariant.key
                        && (is_copy
                            || (other.expression().is_some()
                                && other.expression() == invariant.expression())))
            };
            if !old.invariants.iter().any(same) {
                old.invariants.push(invariant);
            }
        }
        for regex in &new.regexes {
            if !old.regexes.iter().any(|other| other.text == regex.text) {
                old.regexes.push(regex.clone());
            }
        }
        old.min_length = old.min_length.max(new.min_length);
        old.max_length = old.max_length.into_iter().chain(new.max_length).min();
        old.max_decimals = old.max_decimals.into_iter().chain(new.max_decimals).min();
        old.max_size = old.max_size.into_iter().chain(new.max_size).min();
        if !new.media_types.is_empty() {
            old.media_types.clone_from(&new.media_types);
        }
        old.narrative = new.narrative.clone().or(old.narrative.take());
        old.must_have_value |= new.must_have_value;
        old.must_support |= new.must_support;
        old.modifier |= new.modifier;
        if !new.value_alternatives.is_empty() {
            old.value_alternatives.clone_from(&new.value_alternatives);
        }
        old.short = new.short.clone().or(old.short.take());
        old.definition = new.definition.clone().or(old.definition.take());
    }
}

fn declare_slicing(element: &mut ElementRules, row: &SlicingRow) {
    let implied = Slicing::implied(element);
    let slicing = element.slicing.get_or_insert_with(|| Box::new(implied));
    slicing.declared = true;
    slicing.ordered |= row.ordered;
    slicing.rules = slicing.rules.max(row.rules);
    for (by, path) in &row.by {
        if !slicing
            .discriminators
            .iter()
            .any(|other| other.by == *by && other.path == *path)
        {
            slicing.discriminators.push(Discriminator::new(*by, path));
        }
    }
}
