//! How many values a field must and may have.

use super::{Place, Walk, rule};
use crate::base::{Issue, Segment, Severity};
use crate::model::FieldInfo;

/// Reports the required fields in the mask `fields` as missing.
#[cold]
pub(super) fn missing<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, fields: u128) {
    for field in place
        .node
        .ty()
        .fields()
        .iter()
        .filter(|field| fields & field.bit() != 0)
    {
        let message = match (field.min, &*field.variants) {
            (2.., _) => format!("is required, with at least {} items", field.min),
            (_, [first, _, ..]) => format!("is required, under a key such as {}", first.key),
            _ => "is required".to_owned(),
        };
        walk.report_missing(place, field.index, rule::REQUIRED.key, message);
    }
}

#[inline(never)]
pub(super) fn check_count<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    field: &FieldInfo,
    count: usize,
) {
    if (field.min as usize..=field.max as usize).contains(&count) {
        return;
    }
    let items = if count == 1 { "item" } else { "items" };
    let message = match field.max {
        0 => "is not allowed".to_owned(),
        max if count > max as usize => format!("has {count} {items}, and may have at most {max}"),
        _ if walk.is_unread(place, field.name) => return,
        _ => format!("has {count} {items}, and must have at least {}", field.min),
    };
    let path = place.path_to(Some(Segment::new(field.name, "", None)));
    walk.adopt([Issue::new(
        Severity::Error,
        rule::CARDINALITY.code,
        rule::CARDINALITY.key,
        path,
        message,
    )]);
}
