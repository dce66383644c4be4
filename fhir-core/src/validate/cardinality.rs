//! How many values a field must and may have.

use super::place::Place;
use super::rule::{self, Rule};
use super::walk::Walk;
use crate::base::Severity;
use crate::model::FieldInfo;

/// The rule that `count` values of an element break, and how. The count is outside `min..=max`.
#[cold]
pub(super) fn wrong_count(count: usize, min: u32, max: u32) -> (Rule, String) {
    let items = if count == 1 { "item" } else { "items" };
    let message = match (count, min, max) {
        (_, _, 0) => "is not allowed".to_owned(),
        (0, 1, _) => return (rule::REQUIRED, "is required".to_owned()),
        (0, ..) => {
            return (
                rule::REQUIRED,
                format!("is required, with at least {min} items"),
            );
        }
        _ if count > max as usize => format!("has {count} {items}, and may have at most {max}"),
        _ => format!("has {count} {items}, and must have at least {min}"),
    };
    (rule::CARDINALITY, message)
}

/// Reports the required fields in the mask `fields` as missing.
#[cold]
pub(super) fn missing<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, fields: u128) {
    for field in place.node.ty().layout().fields_in(fields) {
        check_count(walk, place, field, 0);
    }
}

#[inline(never)]
pub(super) fn check_count<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    field: &FieldInfo,
    count: usize,
) {
    let is_short = count < field.min as usize && !walk.is_unread(place, field.name);
    if is_short || count > field.max as usize {
        let (rule, mut message) = wrong_count(count, field.min, field.max);
        if let (0, [first, _, ..]) = (count, &*field.variants) {
            message += &format!(", under a key such as {}", first.key);
        }
        walk.add(rule.issue(Severity::Error, place.path_of(field), message));
    }
}
