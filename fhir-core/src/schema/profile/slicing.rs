//! Slices. Draft 7 can ask an array for one item of a kind, but cannot count them.

use super::value::matches;
use super::{Translator, allows, is_resource_of};
use crate::format::json::Json;
use crate::model::{FieldInfo, Type, Variant};
use crate::profile::discriminator::{Expectation, PathStep, selector};
use crate::profile::rules::{ElementRules, Slicing};
use crate::profile::value::by_key;
use crate::profile::{By, SlicingRules};
use crate::schema::element::{is_coded, is_present, keys};
use crate::schema::keywords::{
    all_of, any_of, at, has_at, if_then, is_trivial, keyword, lacks, not,
};

/// What slices ask of an array: of each item, and of some item.
#[derive(Default)]
struct ArrayRules {
    each: Vec<Json>,
    some: Vec<Json>,
}

impl Translator<'_, '_> {
    /// What the slices of an element ask of the object that has its field.
    pub(super) fn slicing(
        &mut self,
        element: &ElementRules,
        field: &'static FieldInfo,
        id: &str,
    ) -> Json {
        let Some(slicing) = element.slicing.as_deref() else {
            return Json::object();
        };
        match &*field.variants {
            _ if field.choice => self.by_type(slicing, field, id),
            [variant] if !variant.extensible => {
                let mut rules = ArrayRules::default();
                self.slices(slicing, field, variant, &Json::object(), id, &mut rules);
                let (each, some) = (all_of(rules.each), rules.some.into_iter());
                at(
                    variant.key,
                    match field.repeats() {
                        true => all_of(
                            [Json::object().with("items", each)]
                                .into_iter()
                                .chain(some.map(|item| keyword("contains", item))),
                        ),
                        false => all_of([each].into_iter().chain(some)),
                    },
                )
            }
            _ => {
                self.leave_out(id, "the slices of a primitive");
                Json::object()
            }
        }
    }

    fn by_type(&mut self, slicing: &Slicing, field: &'static FieldInfo, id: &str) -> Json {
        let in_slices = |variant| {
            slicing
                .slices
                .iter()
                .filter(|slice| allows(slice, field, variant))
                .count()
        };
        if field.variants.iter().any(|variant| in_slices(variant) > 1) {
            self.leave_out(id, "the slices of a choice that are not told apart by type");
            return Json::object();
        }
        let unsliced = field
            .variants
            .iter()
            .filter(|variant| in_slices(variant) == 0);
        let mut rules = Vec::from_iter(
            (slicing.rules == SlicingRules::Closed).then(|| lacks(unsliced.flat_map(keys))),
        );
        rules.extend(
            slicing
                .slices
                .iter()
                .map(|slice| self.field(slice, field, &slice_id(id, slice))),
        );
        all_of(rules)
    }

    /// Adds the rules of the slices of those items that keep `within`.
    fn slices(
        &mut self,
        slicing: &Slicing,
        field: &FieldInfo,
        variant: &Variant,
        within: &Json,
        id: &str,
        rules: &mut ArrayRules,
    ) {
        if slicing.slices.len() > 1 && (slicing.ordered || slicing.rules == SlicingRules::OpenAtEnd)
        {
            self.leave_out(id, "the order of the slices");
        }
        let mut kinds = Vec::new();
        for slice in &slicing.slices {
            let slice_id = slice_id(id, slice);
            let body = self.item(slice, field, variant, &slice_id);
            let Some(picks) = self.picks(slicing, slice, field, variant) else {
                // An item of the slice keeps its rules, but an item that keeps them may be in another.
                self.leave_out(&slice_id, "which items are in the slice");
                rules
                    .some
                    .extend((slice.min > 0 && is_trivial(within)).then(|| body.clone()));
                kinds.push(body);
                continue;
            };
            kinds.push(picks.clone());
            let picks = all_of([within.clone(), picks]);
            rules.each.push(if_then(
                picks.clone(),
                if slice.max == 0 {
                    Json::Bool(false)
                } else {
                    body
                },
            ));
            rules.some.extend((slice.min > 0).then(|| picks.clone()));
            if field.repeats() && (slice.min > 1 || (1..u32::MAX).contains(&slice.max)) {
                self.leave_out(
                    id,
                    "the number of items in each slice, beyond none or at least one",
                );
            }
            if let Some(inner) = &slice.slicing {
                self.slices(inner, field, variant, &picks, id, rules);
            }
        }
        if slicing.rules == SlicingRules::Closed {
            rules.each.push(if is_trivial(within) {
                any_of(kinds)
            } else {
                if_then(within.clone(), any_of(kinds))
            });
        }
    }

    /// The schema that the items of a slice keep, and no others.
    fn picks(
        &self,
        slicing: &Slicing,
        slice: &ElementRules,
        field: &FieldInfo,
        variant: &Variant,
    ) -> Option<Json> {
        let by_position = slicing
            .discriminators
            .iter()
            .any(|discriminator| discriminator.by == By::Position);
        if slice.is_default() || by_position || !slicing.declared {
            return None;
        }
        let criteria = slice
            .plan
            .selector
            .clone()
            .or_else(|| selector(slicing, slice, Some(self.lookup)).ok())?;
        let tests = criteria
            .iter()
            .map(|criterion| self.test(field, variant, &criterion.steps, &criterion.expect));
        tests.collect::<Option<Vec<Json>>>().map(all_of)
    }

    fn test(
        &self,
        field: &FieldInfo,
        variant: &Variant,
        steps: &[PathStep],
        expect: &Expectation,
    ) -> Option<Json> {
        let each = |parts: &[Expectation]| {
            parts
                .iter()
                .map(|part| self.test(field, variant, steps, part))
                .collect::<Option<Vec<Json>>>()
        };
        match expect {
            Expectation::All(parts) => each(parts).map(all_of),
            Expectation::Any(parts) => each(parts).map(any_of),
            Expectation::Exists(false) => self
                .follow(field, variant, steps, &Expectation::Exists(true))
                .map(not),
            _ => self.follow(field, variant, steps, expect),
        }
    }

    /// A value of `variant` has something at `steps` that is as expected. `false` if it cannot.
    fn follow(
        &self,
        field: &FieldInfo,
        variant: &Variant,
        steps: &[PathStep],
        expect: &Expectation,
    ) -> Option<Json> {
        let ty = variant.ty;
        let Some((step, rest)) = steps.split_first() else {
            return self.meets(field, ty, expect);
        };
        let (child, only, url) = match step {
            PathStep::OfType(name) if field.resources.is_none() => {
                return if ty.is(name) {
                    self.follow(field, variant, rest, expect)
                } else {
                    Some(Json::Bool(false))
                };
            }
            _ if ty.primitive().is_some() || field.resources.is_some() => return None,
            PathStep::Member(name) => match ty.field(name) {
                Some(child) => (child, None, None),
                None => by_key(ty, name).map(|(child, only)| (child, Some(only), None))?,
            },
            PathStep::Extension(url) => (ty.field("extension")?, None, Some(url)),
            PathStep::OfType(_) | PathStep::Resolve => return None,
        };
        let mut options = Vec::new();
        for variant in child
            .variants
            .iter()
            .filter(|variant| only.is_none_or(|only| only == variant.ty))
        {
            let value = self.follow(child, variant, rest, expect)?;
            if value == Json::Bool(false) {
                continue;
            }
            let named = url.map(|url| has_at("url", keyword("const", url.as_str())));
            options.push(match all_of(named.into_iter().chain([value])) {
                value if is_trivial(&value) => is_present(variant),
                value if child.repeats() => has_at(variant.key, keyword("contains", value)),
                value => has_at(variant.key, value),
            });
        }
        Some(any_of(options))
    }

    fn meets(&self, field: &FieldInfo, ty: &'static Type, expect: &Expectation) -> Option<Json> {
        let verdict = |holds| {
            if holds {
                Json::object()
            } else {
                Json::Bool(false)
            }
        };
        Some(match expect {
            Expectation::Fixed(value) | Expectation::Pattern(value)
                if field.choice && value.ty != ty =>
            {
                verdict(false)
            }
            Expectation::Fixed(value) => matches(value, true),
            Expectation::Pattern(value) => matches(value, false),
            Expectation::Text(text) => keyword("const", text.as_str()),
            Expectation::Binding(binding) => is_coded(ty, self.codes(binding)?.into_iter()),
            Expectation::Exists(exists) => verdict(*exists),
            Expectation::Types {
                types,
                conform: false,
            } if field.resources.is_some() => is_resource_of(types, field),
            Expectation::Types {
                types,
                conform: false,
            } => verdict(types.iter().any(|rule| rule.covers(ty, ty.name()))),
            _ => return None,
        })
    }
}

fn slice_id(id: &str, slice: &ElementRules) -> String {
    format!("{id}:{}", slice.slice.as_deref().unwrap_or_default())
}
