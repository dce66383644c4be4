//! The rules on one value: fixed values, patterns, bounds, lengths and bindings.

use super::Translator;
use crate::format::json::Json;
use crate::model::{FieldInfo, JsonType, Type};
use crate::profile::Strength;
use crate::profile::definition::{Binding, ValueRole};
use crate::profile::rules::ElementRules;
use crate::profile::value::StatedValue;
use crate::schema::element::{bound, is_present, keys};
use crate::schema::keywords::{all_of, any_of, has_at, keyword, strings};

type CodeList<'c> = Vec<(Option<&'c str>, &'c str)>;

impl<'a> Translator<'a, '_> {
    /// What an element asks of the JSON of one value of type `ty`.
    pub(super) fn value(&mut self, element: &ElementRules, ty: &'static Type, id: &str) -> Json {
        let constraints = &element.constraints;
        self.document.invariants.extend(
            constraints
                .invariants
                .iter()
                .map(|invariant| invariant.key.clone()),
        );
        let mut rules = Vec::from_iter(element.content.iter().map(|link| self.link(link)));
        for rule in element.types.iter().filter(|rule| rule.ty == ty) {
            for profiles in &rule.profiles {
                rules.push(any_of(profiles.iter().map(|link| self.link(link))));
            }
        }
        let applies = |value: &&StatedValue| value.ty == ty || !element.is_choice();
        rules.extend(
            element
                .fixed
                .as_deref()
                .filter(applies)
                .map(|value| matches(value, true)),
        );
        rules.extend(
            element
                .pattern
                .as_deref()
                .filter(applies)
                .map(|value| matches(value, false)),
        );
        for binding in constraints
            .bindings
            .iter()
            .filter(|binding| binding.strength == Strength::Required && is_codable(ty))
        {
            match self.codes(binding).filter(|_| binding.is_firm()) {
                Some(codes) => rules.push(bound(ty, codes.into_iter())),
                None => self.leave_out(
                    id,
                    &format!(
                        "the binding to {}, which is not a list of codes at hand",
                        binding.url
                    ),
                ),
            }
        }
        if constraints.max_decimals.is_some()
            || constraints.max_size.is_some()
            || !constraints.media_types.is_empty()
        {
            self.leave_out(id, "the limits on decimal places, size and media type");
        }
        if !constraints.value_alternatives.is_empty() {
            self.leave_out(id, "which extensions may stand in for the value");
        }
        rules.push(self.bounds(element, ty, id));
        rules.push(match ty.primitive().map(|kind| kind.json()) {
            None => self.children(element, ty, id),
            Some(JsonType::String) => self.text(element, id),
            Some(_) => {
                if !constraints.regexes.is_empty()
                    || constraints.max_length.is_some()
                    || constraints.min_length.is_some()
                {
                    self.leave_out(id, "the form and length of a number");
                }
                Json::object()
            }
        });
        all_of(rules)
    }

    fn bounds(&mut self, element: &ElementRules, ty: &'static Type, id: &str) -> Json {
        let is_number = ty
            .primitive()
            .is_some_and(|kind| kind.json() == JsonType::Number);
        all_of(
            element
                .bounds
                .iter()
                .filter_map(|limit| match limit.value.to_json().0 {
                    number @ Json::Number(_) if is_number => Some(keyword(
                        if limit.role == ValueRole::MinValue {
                            "minimum"
                        } else {
                            "maximum"
                        },
                        number,
                    )),
                    _ => {
                        self.leave_out(
                            id,
                            "the least or greatest value, which is not a plain number",
                        );
                        None
                    }
                }),
        )
    }

    fn text(&mut self, element: &ElementRules, id: &str) -> Json {
        let constraints = &element.constraints;
        let mut rules = vec![
            Json::object()
                .with("minLength", constraints.min_length)
                .with("maxLength", constraints.max_length),
        ];
        for pattern in &constraints.regexes {
            match pattern.regex.is_some() && is_portable(&pattern.text) {
                true => rules.push(keyword("pattern", format!("^(?:{})$", pattern.text))),
                false => self.leave_out(id, "a regex that ECMA 262 may read otherwise"),
            }
        }
        all_of(rules)
    }

    /// The codes of a binding, if they are listed somewhere at hand.
    pub(super) fn codes<'c>(&self, binding: &'c Binding) -> Option<CodeList<'c>>
    where
        'a: 'c,
    {
        let loaded = || self.lookup.terminology().value_set(&binding.url);
        if let Some(lists) = binding
            .codes
            .as_deref()
            .or_else(loaded)
            .and_then(|set| set.listed())
        {
            let each = |(system, codes): (Option<&'c str>, Vec<&'c str>)| {
                codes.into_iter().map(move |code| (system, code))
            };
            return Some(lists.into_iter().flat_map(each).collect());
        }
        let set = self.lookup.release?.code_set(&binding.url)?;
        Some(
            set.entries()
                .iter()
                .map(|entry| (entry.system, entry.code))
                .collect(),
        )
    }
}

fn is_codable(ty: &'static Type) -> bool {
    ty.is_bindable() || ty.name() == "code"
}

/// Whether a regex keeps to what means the same in FHIR's dialect and in that of JSON Schema.
fn is_portable(regex: &str) -> bool {
    let mut characters = regex.chars();
    while characters.any(|character| character == '\\') {
        if !characters
            .next()
            .is_some_and(|escaped| "dDwWtrn\\/.*+?^$|(){}[]".contains(escaped))
        {
            return false;
        }
    }
    !["[[", "&&", "[:"].iter().any(|odd| regex.contains(odd))
        && regex.matches("(?").count() == regex.matches("(?:").count()
}

/// The JSON has all that `value` has, and if `exactly`, nothing more but ids.
pub(super) fn matches(value: &StatedValue, exactly: bool) -> Json {
    if value.ty.primitive().is_some() {
        return Json::object().with("const", value.to_json().0);
    }
    let mut rules: Vec<Json> = value
        .fields
        .iter()
        .map(|(field, values)| field_matches(field, values, exactly))
        .collect();
    if exactly {
        let stated = value
            .fields
            .iter()
            .flat_map(|(field, _)| &field.variants)
            .flat_map(keys);
        let others = ["id", "resourceType"]
            .map(str::to_owned)
            .into_iter()
            .take(1 + usize::from(value.ty.is_resource()));
        let names: std::collections::BTreeSet<String> = stated.chain(others).collect();
        rules.push(keyword("propertyNames", keyword("enum", strings(names))));
    }
    all_of(rules)
}

fn field_matches(field: &FieldInfo, values: &[StatedValue], exactly: bool) -> Json {
    let Some(first) = values.first() else {
        return Json::object();
    };
    let variant = field.variant_of(first.ty);
    if values
        .iter()
        .any(|value| value.ty.primitive().is_some() && value.text.is_none())
    {
        return is_present(variant);
    }
    let each = values.iter().map(|value| matches(value, exactly));
    let count = u32::try_from(values.len()).ok();
    let schema = match (field.repeats(), exactly) {
        (false, _) => matches(first, exactly),
        (true, false) => all_of(each.map(|schema| keyword("contains", schema))),
        (true, true) => keyword("items", strings(each))
            .with("minItems", count)
            .with("maxItems", count),
    };
    has_at(variant.key, schema)
}
