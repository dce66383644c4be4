//! A Questionnaire's own rules: its conditions and its values must suit its questions.

use super::derivation;
use super::form::Form;
use super::item::Item;
use super::value::Kind;
use crate::base::shortened;
use crate::profile::definition::ValueRole;
use crate::validate::{Place, Walk, rule};

pub(in crate::validate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let form = walk.read_definition::<Form>(place.node);
    match form.as_ref().map(|form| form.downcast_ref::<Form>()) {
        Ok(Some(form)) => {
            items(walk, place, form, 0, &circular(form));
            derivation::check(walk, place, form);
        }
        Ok(None) => {}
        Err(cause) => {
            let message = format!("was not checked for its items' conditions and values: {cause}");
            walk.warn(place, rule::NOT_CHECKED, None, message);
        }
    }
}

/// For each item, whether its conditions lead into a circle.
fn circular(form: &Form) -> Vec<bool> {
    let mut waiting = vec![0_usize; form.items.len()];
    let mut dependents = vec![Vec::new(); form.items.len()];
    for (at, item) in form.items.iter().enumerate() {
        let questions = item
            .conditions
            .iter()
            .filter_map(|it| form.by_link.get(&it.question));
        for question in questions.filter(|question| **question != at) {
            waiting[at] += 1;
            dependents[*question].push(at);
        }
    }
    let mut settled: Vec<usize> = (0..waiting.len()).filter(|at| waiting[*at] == 0).collect();
    while let Some(at) = settled.pop() {
        for dependent in &dependents[at] {
            waiting[*dependent] -= 1;
            if waiting[*dependent] == 0 {
                settled.push(*dependent);
            }
        }
    }
    waiting.into_iter().map(|count| count > 0).collect()
}

fn items<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    form: &Form,
    parent: usize,
    circular: &[bool],
) {
    for (child, at) in place.all("item").zip(form.children(parent)) {
        for condition in child.all("enableWhen") {
            check_condition(walk, &condition, form, at);
        }
        if let Some(condition) = child.get("enableWhen").filter(|_| circular[at]) {
            let message = "depends on items whose conditions depend on one another";
            walk.warn(&condition, rule::QUESTIONNAIRE_CONDITION, None, message);
        }
        check_values(walk, &child, &form.items[at]);
        check_limits(walk, &child, &form.items[at]);
        items(walk, &child, form, at, circular);
    }
}

#[inline(never)]
fn check_condition<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, form: &Form, item: usize) {
    let Some((named, link_id)) = place.get_str("question") else {
        return;
    };
    let mut refuse = |message| {
        walk.error(
            &named,
            rule::QUESTIONNAIRE_CONDITION,
            Some(link_id),
            message,
        )
    };
    let question = match form.by_link.get(link_id).copied() {
        None if form.is_modular => {
            let message = "was not checked: it may be an item of another module";
            return walk.warn(&named, rule::NOT_CHECKED, Some(link_id), message);
        }
        None => return refuse("is not a linkId of this Questionnaire"),
        Some(at) if at == item => {
            return refuse("is the item itself, which cannot be answered until it is enabled");
        }
        Some(at) if form.holds(item, at) => {
            return refuse(
                "is inside the item, so it cannot be answered until the item is enabled",
            );
        }
        Some(at) => &form.items[at],
    };
    let (Some(answer), Some(operator)) = (place.get("answer"), place.node.get_str("operator"))
    else {
        return;
    };
    let (found, kind) = (answer.node.ty().name(), shortened(&question.kind));
    let is_comparable = question.takes(found)
        || question.is_unlisted_choice()
        || question.answer_type().map(Kind::of) == Some(Kind::of(found));
    if operator != "exists" && !is_comparable {
        let message = format!(
            "is the wrong type to compare with \"{}\", an item of type \"{kind}\"",
            shortened(link_id)
        );
        walk.warn(&answer, rule::QUESTIONNAIRE_CONDITION, Some(found), message);
    } else if operator.starts_with(['<', '>']) && matches!(found, "boolean" | "Reference") {
        let message = format!("has no order, so `{operator}` cannot compare it");
        walk.warn(&answer, rule::QUESTIONNAIRE_CONDITION, Some(found), message);
    }
}

#[inline(never)]
fn check_values<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, item: &Item) {
    // Invariants say that the others have no values.
    let Some(expected) = item.answer_type() else {
        return;
    };
    for holder in place.all("initial").chain(place.all("answerOption")) {
        let Some(value) = holder.get("value") else {
            continue;
        };
        let found = value.node.ty().name();
        if !item.takes(found) && !item.is_unlisted_choice() {
            let message = format!(
                "is the wrong type for an item of type \"{}\": it must be {expected}",
                item.kind
            );
            walk.error(&value, rule::QUESTIONNAIRE_VALUE, Some(found), message);
        }
    }
    let is_selected =
        |option: &Place<'_, 'a>| option.node.get_str("initialSelected") == Some("true");
    if let Some(second) = place
        .all("answerOption")
        .filter(is_selected)
        .nth(1)
        .filter(|_| !item.repeats)
    {
        let message = "is a second option that is selected at first, and the item does not repeat";
        walk.error(&second, rule::QUESTIONNAIRE_VALUE, None, message);
    }
}

/// Limits that no answer can keep.
#[inline(never)]
fn check_limits<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, item: &Item) {
    let mut refuse = |least: &str, most: &str| {
        let message = format!("cannot be answered: its {least} is more than its {most}");
        walk.error(
            place,
            rule::QUESTIONNAIRE_VALUE,
            Some(&item.link_id),
            message,
        );
    };
    if item.max_occurs.is_some_and(|most| item.min_occurs > most) {
        refuse("minOccurs", "maxOccurs");
    }
    let Some(limits) = &item.limits else {
        return;
    };
    let lengths = limits
        .constraints
        .min_length
        .zip(limits.constraints.max_length);
    if lengths.is_some_and(|(least, most)| least > most) {
        refuse("minLength", "maxLength");
    }
    let bound = |role| limits.bounds.iter().find(|bound| bound.role == role);
    if let (Some(least), Some(most)) = (bound(ValueRole::MinValue), bound(ValueRole::MaxValue))
        && least.implies(&most.value)
        && least.value != most.value
        && least
            .amount()
            .is_none_or(|amount| most.amount() != Some(amount))
    {
        refuse("least value", "greatest");
    }
}
