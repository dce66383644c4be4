//! Elements that say nothing, or less than they seem to.

use super::{Element, Name, Place, Walk, rule};
use crate::base::Severity;

/// Breaks `ele-1`: the element at `place` has at most an id.
#[cold]
pub(super) fn empty<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    if !walk.is_damaged(place) {
        let message = "is empty: all FHIR elements must have a value or children";
        walk.note(
            place,
            Severity::Error,
            "invariant",
            "ele-1".into(),
            None,
            message.to_owned(),
        );
    }
}

pub(super) fn concept<'a>(walk: &mut Walk<'a>, place: &Element<'_, 'a>) {
    if lacks(walk, place, &[Name::Coding, Name::Text]) {
        walk.warn(
            place,
            rule::EMPTY_CONCEPT,
            None,
            "has neither a coding nor a text",
        );
    }
}

pub(super) fn name<'a>(walk: &mut Walk<'a>, place: &Element<'_, 'a>) {
    if lacks(
        walk,
        place,
        &[
            Name::Family,
            Name::Given,
            Name::Text,
            Name::Prefix,
            Name::Suffix,
        ],
    ) {
        walk.warn(
            place,
            rule::EMPTY_NAME,
            None,
            "has no text and no part of a name",
        );
    }
}

pub(super) fn contact_point<'a>(walk: &mut Walk<'a>, place: &Element<'_, 'a>) {
    if lacks(walk, place, &[Name::Value]) && place.has(Name::System) {
        walk.warn(
            place,
            rule::EMPTY_CONTACT_POINT,
            None,
            "has a system and no value",
        );
    }
}

/// Whether the element has none of these fields, and no extension that could say why.
#[inline]
fn lacks<'a>(walk: &Walk<'a>, place: &Element<'_, 'a>, names: &[Name]) -> bool {
    !names.iter().any(|name| place.has(*name))
        && !place.has(Name::Extension)
        && !walk.is_damaged(place)
}
