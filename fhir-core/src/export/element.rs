//! An element's rules as the members of an ElementDefinition.

use std::sync::Arc;

use super::{ElementName, Export, binding};
use crate::base::{CORE, Severity};
use crate::format::json::Json;
use crate::package::{LoadError, LoadErrorKind};
use crate::profile::definition::{Constraints, Link, ProfileInvariant, ValueRole};
use crate::profile::rules::{ElementRules, Slicing, TypeRule};
use crate::profile::value::StatedValue;

/// The members of ElementDefinition that are written, in its order.
const ORDER: [&str; 30] = [
    "id",
    "extension",
    "path",
    "representation",
    "sliceName",
    "slicing",
    "short",
    "definition",
    "comment",
    "requirements",
    "alias",
    "min",
    "max",
    "base",
    "contentReference",
    "type",
    "meaningWhenMissing",
    "orderMeaning",
    "fixed",
    "pattern",
    "minValue",
    "maxValue",
    "maxLength",
    "constraint",
    "mustHaveValue",
    "mustSupport",
    "isModifier",
    "isModifierReason",
    "isSummary",
    "binding",
];

/// One object of the members of these. Of two with one key, the first stays.
pub(super) fn in_order<const N: usize>(parts: [Json; N]) -> Json {
    let mut members: Vec<(String, Json)> = Vec::new();
    for (key, value) in parts.iter().flat_map(Json::members) {
        if !members.iter().any(|(other, _)| other == key) {
            members.push((key.clone(), value.clone()));
        }
    }
    members.sort_by_key(|(key, _)| {
        ORDER
            .iter()
            .rposition(|name| key.trim_start_matches('_').starts_with(name))
    });
    Json::Object(members)
}

pub(super) fn max(max: u32) -> String {
    if max == u32::MAX {
        "*".to_owned()
    } else {
        max.to_string()
    }
}

/// A list has at least as many items as its slices require. One that only a published profile slices stays as published.
fn min(element: &ElementRules) -> u32 {
    if !element.slices().iter().any(|slice| slice.strict) {
        return element.min;
    }
    let of_slices = element
        .slices()
        .iter()
        .map(min)
        .fold(0, u32::saturating_add);
    element.min.max(of_slices.min(element.max))
}

fn extension(name: &str, key: &str, value: impl Into<Json>) -> Json {
    Json::object()
        .with("url", format!("{CORE}{name}"))
        .with(key, value)
}

pub(super) fn constraint(
    key: &str,
    severity: Severity,
    human: &str,
    expression: Option<&str>,
    source: Option<&str>,
) -> Json {
    let best_practice = (severity == Severity::Information)
        .then(|| extension("elementdefinition-bestpractice", "valueBoolean", true));
    Json::object()
        .with("extension", best_practice.into_iter().collect::<Json>())
        .with("key", key)
        .with(
            "severity",
            if severity == Severity::Error {
                "error"
            } else {
                "warning"
            },
        )
        .with(
            "human",
            [human, expression.unwrap_or_default(), key]
                .into_iter()
                .find(|text| !text.is_empty()),
        )
        .with("expression", expression)
        .with("source", source)
}

/// An element's types, with the profiles and the targets that hold last.
pub(super) fn types(element: &ElementRules) -> Json {
    let one = |rule: &TypeRule| {
        let urls = |links: &Vec<Link>| {
            links
                .iter()
                .map(|link| link.canonical.as_str())
                .collect::<Json>()
        };
        let (profiles, targets) = element.variant(rule).map_or((&[][..], &[][..]), |variant| {
            (&variant.profiles, &variant.targets)
        });
        let backbone = || {
            rule.ty
                .parent()
                .map_or("BackboneElement", |parent| parent.name())
        };
        Json::object()
            .with(
                "code",
                if rule.name().contains('.') {
                    backbone()
                } else {
                    rule.name()
                },
            )
            .with(
                "profile",
                rule.profiles
                    .last()
                    .map_or_else(|| profiles.iter().copied().collect(), urls),
            )
            .with(
                "targetProfile",
                rule.targets.last().map_or_else(
                    || targets.iter().map(|name| format!("{CORE}{name}")).collect(),
                    urls,
                ),
            )
            .with(
                "aggregation",
                rule.aggregation
                    .iter()
                    .map(String::as_str)
                    .collect::<Json>(),
            )
            .with("versioning", rule.versioning.as_deref())
    };
    element.types.iter().map(one).collect()
}

fn slicing(slicing: &Slicing) -> Json {
    let discriminators = slicing.discriminators.iter().map(|one| {
        Json::object()
            .with("type", one.by.code())
            .with("path", one.path.as_str())
    });
    let description = slicing
        .discriminators
        .is_empty()
        .then_some("An item is in the first slice whose rules it keeps");
    Json::object()
        .with("discriminator", discriminators.collect::<Json>())
        .with("description", description)
        .with("ordered", slicing.ordered)
        .with("rules", slicing.rules.code())
}

fn write_value(role: ValueRole, value: &StatedValue, json: &mut Json) {
    let (first, rest) = value.ty.name().split_at_checked(1).unwrap_or_default();
    value.write(
        &format!("{}{}{rest}", role.key(), first.to_ascii_uppercase()),
        json,
    );
}

/// Adds the fixed value, the pattern and the bounds that `before` does not have.
fn write_values(
    element: &ElementRules,
    before: &ElementRules,
    json: &mut Json,
) -> Result<(), &'static str> {
    for (role, now, before) in [
        (ValueRole::Fixed, &element.fixed, &before.fixed),
        (ValueRole::Pattern, &element.pattern, &before.pattern),
    ] {
        let Some(value) = now.as_ref().filter(|_| now != before) else {
            continue;
        };
        if value.ty.name().contains('.')
            || value.ty.is_resource()
            || matches!(value.ty.name(), "Extension" | "Narrative" | "xhtml")
        {
            return Err(
                "a StructureDefinition cannot fix a value of this type: fix its elements one by one",
            );
        }
        write_value(role, value, json);
    }
    for role in [ValueRole::MinValue, ValueRole::MaxValue] {
        if let Some(bound) = element
            .bounds
            .iter()
            .skip(before.bounds.len())
            .rfind(|bound| bound.role == role)
        {
            write_value(role, &bound.value, json);
        }
    }
    Ok(())
}

fn new_constraints(constraints: &Constraints, old: &Constraints) -> Json {
    let is_new = |invariant: &&Arc<ProfileInvariant>| {
        old.invariants
            .iter()
            .all(|other| other.key != invariant.key)
    };
    let json = |one: &Arc<ProfileInvariant>| {
        // Some validators fail every value on an error that has no expression.
        let severity = match one.expression() {
            Some(_) => one.severity,
            None => one.severity.min(Severity::Warning),
        };
        constraint(
            &one.key,
            severity,
            &one.human,
            one.expression(),
            one.source.as_deref(),
        )
    };
    constraints
        .invariants
        .iter()
        .filter(is_new)
        .map(json)
        .collect()
}

impl Export<'_> {
    /// What `element` itself says that `before` does not. A new slice always states its cardinality.
    pub(super) fn changes(
        &mut self,
        element: &ElementRules,
        before: &ElementRules,
        is_new: bool,
        name: &ElementName,
    ) -> Result<Json, LoadError> {
        fn changed<T: PartialEq>(now: Option<T>, before: Option<T>) -> Option<T> {
            (now != before).then_some(now).flatten()
        }
        let unsupported = |what: &str| {
            LoadError::new(
                LoadErrorKind::Unsupported,
                format_args!("{}: {what}", name.id),
            )
        };
        let (constraints, old) = (&element.constraints, &before.constraints);
        let mut json = Json::object();
        let regexes = constraints
            .regexes
            .iter()
            .skip(old.regexes.len())
            .map(|pattern| extension("regex", "valueString", pattern.text.as_str()));
        let min_length = changed(constraints.min_length, old.min_length)
            .map(|length| extension("minLength", "valueInteger", length));
        json.set("extension", regexes.chain(min_length).collect::<Json>());
        let stated = |element: &ElementRules| element.slicing.as_deref().map(slicing);
        // A slice that is sliced again by the same discriminators says so too.
        json.set("slicing", changed(stated(element), stated(before)));
        json.set(
            "short",
            changed(constraints.short.as_deref(), old.short.as_deref()),
        );
        json.set(
            "definition",
            changed(constraints.definition.as_deref(), old.definition.as_deref()),
        );
        json.set(
            "min",
            (is_new || min(element) != min(before)).then(|| min(element)),
        );
        json.set(
            "max",
            (is_new || element.max != before.max).then(|| max(element.max)),
        );
        if element.field.is_some() {
            let is_stated = types(element) != types(before) || (is_new && element.is_choice());
            json.set("type", is_stated.then(|| types(element)));
        }
        write_values(element, before, &mut json).map_err(unsupported)?;
        json.set("maxLength", changed(constraints.max_length, old.max_length));
        json.set("constraint", new_constraints(constraints, old));
        json.set(
            "mustHaveValue",
            (constraints.must_have_value
                && !old.must_have_value
                && self.can_state("mustHaveValue"))
            .then_some(true),
        );
        json.set(
            "mustSupport",
            (constraints.must_support && !old.must_support && element.field.is_some())
                .then_some(true),
        );
        if constraints.modifier && !old.modifier {
            json.set("isModifier", true);
            json.set(
                "isModifierReason",
                "It may change the meaning of the element that has it",
            );
        }
        if !binding::are_same(&constraints.bindings, &old.bindings) {
            let bindings = self.bindings(element);
            json.set(
                "binding",
                bindings.ok_or_else(|| unsupported("its codes need a `system`"))?,
            );
        }
        Ok(json)
    }
}
