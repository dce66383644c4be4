//! An answer against its question: its type, the options, the limits and the units.

use std::sync::Arc;

use fhir_path::UCUM;

use super::item::{Item, Openness};
use super::value::Value;
use crate::base::{ReferenceForm, alternatives, shortened};
use crate::format::json::Json;
use crate::model::{Node, ReleaseTable};
use crate::profile::definition::Binding;
use crate::terminology::ValueSet;
use crate::validate::named::Named;
use crate::validate::{Place, Walk, profile, rule};

/// How many profiles the target of a reference is tried against.
const MOST_PROFILES: usize = 16;

/// Checks the answers of the response's item at `place`.
pub fn check_all<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, item: &Item) {
    let Some(expected) = item.answer_type() else {
        return;
    };
    let is_alone = place.node.all("answer").nth(1).is_none();
    for answer in place.all("answer") {
        let Some(value) = answer.get("value") else {
            continue;
        };
        let name = value.node.ty().name();
        if !item.takes(name) {
            wrong_type(walk, &value, item, expected);
        } else if value.node.has_value() || value.node.ty().primitive().is_none() {
            choice(walk, &value, item, is_alone);
            if let Some(limits) = &item.limits {
                walk.check_limits(&value, limits);
            }
            match name {
                "Quantity" => unit(walk, &value, item),
                "Reference" => target(walk, &value, item),
                _ => {}
            }
        }
    }
    if place.get("answer").is_some() {
        for what in &item.unchecked {
            let message = format!("was not checked against its question's {what}");
            walk.warn(place, rule::NOT_CHECKED, Some(&item.link_id), message);
        }
    }
}

#[cold]
fn wrong_type<'a>(walk: &mut Walk<'a>, value: &Place<'_, 'a>, item: &Item, expected: &str) {
    let found = value.node.ty().name();
    let could_be_option = matches!(found, "integer" | "date" | "time" | "string" | "Reference");
    if item.is_unlisted_choice() && could_be_option {
        let message =
            "should be a Coding: the question is a choice, and lists no option of this type";
        return walk.warn(value, rule::QUESTIONNAIRE_ANSWER, Some(found), message);
    }
    let or_string = if item.openness == Openness::OrString && expected != "string" {
        " or string"
    } else {
        ""
    };
    let message = format!(
        "is the wrong type for an answer to \"{}\": it must be {expected}{or_string}",
        shortened(&item.link_id)
    );
    walk.error(value, rule::QUESTIONNAIRE_ANSWER, Some(found), message);
}

fn choice<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, item: &Item, is_alone: bool) {
    let is_free = match item.openness {
        Openness::Closed => false,
        Openness::OrString => place.node.ty().name() == "string",
        Openness::OrType => true,
    };
    if item.options.values.is_empty() {
        if let Some(codes) = item.codes.as_ref().filter(|_| !is_free) {
            in_value_set(walk, place, codes);
        }
        return;
    }
    let value = Value::of_node(place.node);
    let message = match item.options.find(&value) {
        Some(true) if !is_alone => {
            "is an exclusive option, so it must be the only answer".to_owned()
        }
        None if !is_free => {
            let first = &item.options.first;
            let namesake = first.iter().find(|option| option.text() == value.text());
            match namesake.and_then(Value::system) {
                Some(system) => format!("is an option only in the system {}", shortened(system)),
                None => {
                    let texts: Vec<String> = first.iter().map(|it| shortened(it.text())).collect();
                    format!(
                        "must be one of: {}",
                        alternatives(texts.iter().map(String::as_str))
                    )
                }
            }
        }
        _ => return,
    };
    walk.error(
        place,
        rule::QUESTIONNAIRE_OPTION,
        Some(value.text()),
        message,
    );
}

/// A value set that stands beside a contained Questionnaire, since that can contain nothing itself.
struct Sibling(Arc<ValueSet>);

impl Named for Sibling {
    const TYPE: &'static str = "ValueSet";

    fn read(json: &Json, _: &'static ReleaseTable) -> Self {
        Self(Arc::new(ValueSet::read(json)))
    }
}

fn in_value_set<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, binding: &Binding) {
    if binding.codes.is_none()
        && binding.url.starts_with('#')
        && let Ok(sibling) = walk.find_named::<Sibling>(&binding.url)
    {
        let codes = Some(sibling.0.clone());
        return walk.check_binding(place, &Binding::new(binding.strength, &binding.url, codes));
    }
    walk.check_binding(place, binding);
}

fn unit<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, item: &Item) {
    let [system, code, text] = ["system", "code", "unit"].map(|name| place.node.get_str(name));
    let is_free = match item.unit_openness {
        Openness::Closed => false,
        Openness::OrString => code.is_none(),
        Openness::OrType => true,
    };
    if let Some(units) = item.units.as_ref().filter(|_| !is_free) {
        in_value_set(walk, place, units);
    }
    if item.needs_ucum && (system != Some(UCUM) || code.is_none()) {
        let message = "must have a unit of UCUM, in `system` and `code`: the question has a minQuantity or a maxQuantity";
        walk.error(place, rule::QUESTIONNAIRE_ANSWER, code.or(text), message);
    }
}

/// The resource type that a Reference leads to, or says that it does.
pub fn target_type<'a>(walk: &Walk<'a>, reference: Node<'a>) -> Option<&'a str> {
    let literal = reference
        .get_str("reference")
        .and_then(|text| walk.target_type(text));
    literal
        .or(reference.get_str("type"))
        .filter(|name| walk.release.has_resource_type(name))
}

fn target<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, item: &Item) {
    let (types, profiles) = (&item.target_types, &item.target_profiles);
    let text = place.node.get_str("reference");
    let leads_nowhere = |text: &&str| match ReferenceForm::parse(text) {
        ReferenceForm::Restful(url) => {
            url.base.is_empty() && !walk.release.has_resource_type(url.resource_type)
        }
        ReferenceForm::Malformed => !text.contains('#'),
        _ => false,
    };
    if text.filter(leads_nowhere).is_some() {
        return walk.error(
            place,
            rule::QUESTIONNAIRE_ANSWER,
            text,
            "must be a reference to a resource",
        );
    }
    let allows = |name: &str| {
        types
            .binary_search_by(|other| other.as_str().cmp(name))
            .is_ok()
    };
    if !types.is_empty() && !allows("Resource") && !allows("DomainResource") {
        let allowed = alternatives(types.iter().map(String::as_str));
        match target_type(walk, place.node) {
            Some(found) if allows(found) => {}
            Some(_) => {
                return walk.error(
                    place,
                    rule::REFERENCE_TARGET,
                    text,
                    format!("must point to: {allowed}"),
                );
            }
            None => {
                let message =
                    format!("was not checked for pointing to {allowed}: it names no type");
                walk.warn(place, rule::NOT_CHECKED, text, message);
            }
        }
    }
    if profiles.is_empty() {
        return;
    }
    let target = text.and_then(|text| walk.resolve(text));
    let mut is_certain = target.is_some() && profiles.len() <= MOST_PROFILES;
    for url in profiles.iter().take(MOST_PROFILES) {
        match target.and_then(|target| profile::conforms_to(walk, target, url)) {
            Some(true) => return,
            Some(false) => {}
            None => is_certain = false,
        }
    }
    let names = alternatives(profiles.iter().map(String::as_str));
    if is_certain {
        walk.error(
            place,
            rule::REFERENCE_TARGET,
            text,
            format!("must point to what conforms to: {names}"),
        );
    } else {
        let message =
            format!("was not checked against {names}: the target or the profile is not at hand");
        walk.warn(place, rule::NOT_CHECKED, text, message);
    }
}
