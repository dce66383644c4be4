//! What one row does to its element. A row can only narrow: of two rules, the tighter one stays.

use std::sync::Arc;

use super::{Compiler, Source, navigate};
use crate::profile::definition::{
    Constraints, Link, Origin, Role, Row, SlicingRow, TypeRow, ValueRow,
};
use crate::profile::discriminator::Discriminator;
use crate::profile::rules::{Bound, Element, Slicing, TypeRule, is_a};
use crate::profile::value::Value;
use crate::table::Type;

impl Compiler<'_> {
    pub(super) fn narrow(
        &mut self,
        element: &mut Element,
        row: &Row,
        source: Source<'_>,
    ) -> Result<(), String> {
        if !row.path.is_empty() {
            element.min = element.min.max(row.min.unwrap_or(0));
            element.max = element.max.min(row.max.unwrap_or(u32::MAX));
            if element.min > element.max {
                return Err(format!(
                    "its least number of values, {}, is more than its greatest, {}",
                    element.min, element.max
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
        self.constraints(element, &row.limits, source);
        Ok(())
    }

    /// A row about the `value` inside a primitive.
    pub(super) fn primitive_value(
        &mut self,
        element: &mut Element,
        row: &Row,
        source: Source<'_>,
    ) -> Result<(), String> {
        element.no_value |= row.max == Some(0);
        element.limits.must_have_value |= row.min.is_some_and(|min| min > 0);
        row.values
            .iter()
            .try_for_each(|value| self.value(element, value))?;
        let limits = Constraints {
            must_support: false,
            short: None,
            definition: None,
            ..row.limits.clone()
        };
        self.constraints(element, &limits, source);
        Ok(())
    }

    fn types(&self, element: &mut Element, rows: &[TypeRow]) -> Result<(), String> {
        if rows.is_empty() {
            return Ok(());
        }
        let mut types: Vec<(TypeRule, Vec<&TypeRow>)> = Vec::new();
        for row in rows {
            let Some(rule) = self.allowed(element, &row.code) else {
                // A type that an earlier profile has ruled out stays so.
                if element.is_choice()
                    && element.field.is_some_and(|(_, field)| {
                        field
                            .variants
                            .iter()
                            .any(|variant| variant.ty.name() == row.code)
                    })
                {
                    continue;
                }
                return Err(not_allowed(element, &row.code));
            };
            match types
                .iter_mut()
                .find(|(other, _)| other.name() == rule.name())
            {
                Some((_, rows)) => rows.push(row),
                None => types.push((rule, vec![row])),
            }
        }
        if let (true, Some(row)) = (types.is_empty(), rows.first()) {
            return Err(not_allowed(element, &row.code));
        }
        for (rule, rows) in &mut types {
            // Rows for the same type are alternatives, so one without profiles allows any.
            let union = |links: fn(&TypeRow) -> &Vec<Link>| -> Vec<Link> {
                let open = rows.iter().any(|row| links(row).is_empty());
                rows.iter()
                    .filter(|_| !open)
                    .flat_map(|row| links(row))
                    .cloned()
                    .collect()
            };
            self.add_profiles(element, rule, union(|row| &row.profiles));
            self.add_targets(element, rule, union(|row| &row.targets));
            if let [row] = rows.as_slice() {
                if !row.aggregation.is_empty() {
                    rule.aggregation.clone_from(&row.aggregation);
                }
                rule.versioning = row.versioning.clone().or(rule.versioning.take());
            }
        }
        let same = types.len() == element.types.len()
            && types.iter().all(|(rule, _)| {
                element
                    .types
                    .iter()
                    .any(|before| before.name() == rule.name())
            });
        element.narrowed |= !same;
        element.types = types.into_iter().map(|(rule, _)| rule).collect();
        Ok(())
    }

    /// The rule for the type `code`, if the element allows it.
    fn allowed(&self, element: &Element, code: &str) -> Option<TypeRule> {
        if let Some(rule) = element.types.iter().find(|rule| rule.name() == code) {
            return Some(rule.clone());
        }
        let ty = self
            .lookup
            .release
            .and_then(|release| release.find_type(code));
        if let Some(rule) = element
            .types
            .iter()
            .find(|rule| rule.ty.is_resource() && rule.ty.is_abstract() && rule.other.is_none())
        {
            return match ty {
                Some(ty) if is_a(ty, rule.ty.name()) => Some(TypeRule { ty, ..rule.clone() }),
                Some(ty) => rule.ty.is(ty.name()).then(|| rule.clone()),
                None => Some(TypeRule {
                    other: Some(code.to_owned()),
                    ..rule.clone()
                }),
            };
        }
        // JSON does not name the type of an element that is no choice, so a related type changes nothing.
        let only = element.only_type().filter(|_| !element.is_choice())?;
        let related = match ty {
            Some(ty) => {
                is_a(only.ty, code)
                    || ty.is(only.ty.name())
                    || (ty.primitive().is_some() && only.ty.primitive().is_some())
            }
            None => false,
        };
        (related || matches!(code, "Element" | "BackboneElement") || code.ends_with(only.ty.name()))
            .then(|| only.clone())
    }

    /// The profiles and targets of a derived row, which does not say what type they are for.
    fn loose_links(&self, element: &mut Element, row: &Row) -> Result<(), String> {
        let type_of = |link: &Link| {
            self.lookup
                .find(link)
                .and_then(|profile| profile.definition().ok())
                .map(|definition| &definition.type_name)
        };
        if !row.profiles.is_empty()
            && element
                .field
                .is_some_and(|(_, field)| field.resources.is_some())
            && !element.narrowed
        {
            let named: Option<Vec<TypeRow>> = row
                .profiles
                .iter()
                .map(|link| {
                    Some(TypeRow {
                        code: type_of(link)?.clone(),
                        ..TypeRow::default()
                    })
                })
                .collect();
            self.types(element, &named.unwrap_or_default())?;
        }
        if row.profiles.is_empty() && row.targets.is_empty() {
            return Ok(());
        }
        let mut types = element.types.clone();
        let fits = |rule: &TypeRule, link: &Link| {
            type_of(link).is_none_or(|name| rule.ty.is_abstract() || is_a(rule.ty, name))
        };
        if let Some(link) = row
            .profiles
            .iter()
            .find(|link| !types.iter().any(|rule| fits(rule, link)))
        {
            return Err(format!(
                "{} is a profile of a type that is not allowed here",
                link.canonical
            ));
        }
        let refers = |rule: &TypeRule| {
            matches!(rule.name(), "Reference" | "CodeableReference" | "canonical")
        };
        if !row.targets.is_empty() && !types.iter().any(refers) {
            return Err("it has targets, but is no reference".to_owned());
        }
        for rule in &mut types {
            let profiles = row
                .profiles
                .iter()
                .filter(|link| fits(rule, link))
                .cloned()
                .collect();
            self.add_profiles(element, rule, profiles);
            if refers(rule) {
                self.add_targets(element, rule, row.targets.clone());
            }
        }
        element.types = types;
        Ok(())
    }

    pub(super) fn value(&self, element: &mut Element, row: &ValueRow) -> Result<(), String> {
        let key = format!(
            "{}{}",
            row.role.key(),
            row.suffix.as_deref().unwrap_or_default()
        );
        let is_bound = matches!(row.role, Role::Least | Role::Greatest);
        let Some(ty) = self.value_type(element, row, is_bound) else {
            let names: Vec<&str> = element.types.iter().map(TypeRule::name).take(8).collect();
            return Err(format!(
                "`{key}` does not suit an element of type {}",
                names.join(" | ")
            ));
        };
        let mut value = Value::read(ty, Some(&row.json), row.extras.as_ref())
            .map_err(|message| format!("`{key}` {message}"))?;
        let contradiction = |other: &Value| {
            Err(format!(
                "`{key}` contradicts {}, which is stated for it already",
                other.shown()
            ))
        };
        match (row.role, &element.fixed, &element.pattern) {
            (Role::Least | Role::Greatest, ..) => {
                if !element
                    .bounds
                    .iter()
                    .any(|bound| bound.role == row.role && bound.implies(&value))
                {
                    element.bounds.push(Arc::new(Bound::new(row.role, value)));
                }
            }
            (Role::Fixed, Some(fixed), _) if **fixed != value => return contradiction(fixed),
            (Role::Fixed, _, Some(pattern)) if !pattern.is_implied_by(&value) => {
                return contradiction(pattern);
            }
            (Role::Fixed, Some(_), _) => {}
            (Role::Fixed, None, _) => {
                (element.fixed, element.pattern) = (Some(Arc::new(value)), None)
            }
            (Role::Pattern, Some(fixed), _) if !value.is_implied_by(fixed) => {
                return contradiction(fixed);
            }
            (Role::Pattern, Some(_), _) => {}
            (Role::Pattern, None, Some(pattern)) if value.is_implied_by(pattern) => {}
            (Role::Pattern, None, Some(pattern)) if !value.merge(pattern) => {
                return contradiction(pattern);
            }
            (Role::Pattern, None, _) => element.pattern = Some(Arc::new(value)),
        }
        Ok(())
    }

    /// The type to read a row's value as.
    fn value_type(
        &self,
        element: &Element,
        row: &ValueRow,
        is_bound: bool,
    ) -> Option<&'static Type> {
        let types = || element.types.iter().map(|rule| rule.ty);
        let Some(suffix) = &row.suffix else {
            let release = self.lookup.release;
            let ty = types()
                .find(|ty| Value::read(ty, Some(&row.json), None).is_ok())
                .or(element.only_type().map(|rule| rule.ty))?;
            // `minValue[x]` has no type for the kinds of Quantity.
            return if is_bound && ty.is("Quantity") {
                release?.find_type("Quantity")
            } else {
                Some(ty)
            };
        };
        if let Some(ty) = types().find(|ty| ty.name().eq_ignore_ascii_case(suffix)) {
            return Some(ty);
        }
        let release = self.lookup.release?;
        let (first, rest) = suffix.split_at_checked(1)?;
        let named = release
            .find_type(suffix)
            .or_else(|| release.find_type(&(first.to_ascii_lowercase() + rest)))?;
        let related = |ty: &'static Type| {
            (ty.primitive().is_some() && named.primitive().is_some())
                || ty.is(named.name())
                || named.is(ty.name())
        };
        match element.only_type() {
            _ if is_bound => Some(named),
            Some(only) => Some(only.ty).filter(|ty| related(ty)),
            None => None,
        }
    }

    fn constraints(&self, element: &mut Element, new: &Constraints, source: Source<'_>) {
        let bindings: Vec<_> = new
            .bindings
            .iter()
            .filter(|binding| !self.is_inherited_binding(element, binding, source))
            .collect();
        let invariants: Vec<_> = new
            .invariants
            .iter()
            .filter_map(|invariant| self.own_invariant(element, invariant, source))
            .collect();
        let old = &mut element.limits;
        for binding in bindings {
            let same = |other: &crate::profile::definition::Binding| {
                !binding.url.is_empty() && other.url == binding.url
            };
            if old.bindings.iter().any(|other| {
                Arc::ptr_eq(other, binding) || (same(other) && other.strength >= binding.strength)
            }) {
                continue;
            }
            // A required binding stays for good. Any other gives way to the profile's own.
            let required = crate::profile::derived::Strength::Required;
            old.bindings
                .retain(|other| binding.additional || (other.strength == required && !same(other)));
            old.bindings.push(binding.clone());
        }
        for invariant in invariants {
            let same = |other: &Arc<crate::profile::definition::Invariant>| {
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

fn not_allowed(element: &Element, code: &str) -> String {
    let names: Vec<&str> = element.types.iter().map(TypeRule::name).take(12).collect();
    format!(
        "the type {code} is not allowed here; it must be one of: {}",
        names.join(" | ")
    )
}

fn declare_slicing(element: &mut Element, row: &SlicingRow) {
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
