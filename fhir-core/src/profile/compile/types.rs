//! A row's types, with their profiles and targets.

use super::{Compiler, Purpose};
use crate::base::alternatives;
use crate::profile::definition::{Link, Row, TypeRow};
use crate::profile::rules::{ElementRules, TypeRule, is_a};

/// The types that R5 adds to open choices such as an extension's value, and those that it takes out. Guides
/// that are published for several releases list them in each.
const RELEASE_BOUND_TYPES: [&str; 8] = [
    "Availability",
    "CodeableReference",
    "Contributor",
    "ExtendedContactDetail",
    "MonetaryComponent",
    "RatioRange",
    "VirtualServiceDetail",
    "integer64",
];

impl Compiler<'_> {
    pub fn types(&self, element: &mut ElementRules, rows: &[TypeRow]) -> Result<(), String> {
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
                // Nor can any value have a type that only another release gives this choice.
                if element.is_choice()
                    && self.purpose != Purpose::Generating
                    && RELEASE_BOUND_TYPES.contains(&&*row.code)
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
    fn allowed(&self, element: &ElementRules, code: &str) -> Option<TypeRule> {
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
                    || ty
                        .primitive()
                        .zip(only.ty.primitive())
                        .is_some_and(|(a, b)| {
                            a.json() == b.json() || self.purpose != Purpose::Generating
                        })
            }
            None => false,
        };
        (related || matches!(code, "Element" | "BackboneElement") || code.ends_with(only.ty.name()))
            .then(|| only.clone())
    }

    /// The profiles and targets of a derived row, which does not say what type they are for.
    pub fn loose_links(&self, element: &mut ElementRules, row: &Row) -> Result<(), String> {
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
}

fn not_allowed(element: &ElementRules, code: &str) -> String {
    let names = alternatives(element.types.iter().map(TypeRule::name));
    format!("the type {code} is not allowed here; it must be one of: {names}")
}
