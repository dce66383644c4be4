//! An element's id is unique within its resource.

use std::collections::HashMap;

use super::{Place, Walk, rule};

/// The ids seen in one resource, each with the contained resource, if any, that last had it.
pub(super) type ElementIds<'a> = HashMap<&'a str, Option<usize>>;

#[inline(never)]
pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    // An author's struct that does not extend Element gives `id` its own meaning.
    if walk.is_trial() || place.node.ty().parent().is_none() || is_in_definition(place) {
        return;
    }
    let Some(id) = place.node.get_str("id") else {
        return;
    };
    let here = walk.scope.contained_at;
    let earlier = walk.ids.insert(id, here);
    if earlier == Some(here) || walk.scope.earlier_entry_has_id(id) {
        walk.error(
            place,
            rule::ELEMENT_ID,
            Some(id),
            "is the id of an earlier element of this resource",
        );
    } else if earlier.is_some() {
        let message =
            "is also the id of an element of the container, or of another contained resource";
        walk.warn(place, rule::ELEMENT_ID, Some(id), message);
    }
}

/// A snapshot repeats the elements of the differential, with the ids of their parts.
fn is_in_definition(place: &Place<'_, '_>) -> bool {
    place
        .ancestors()
        .skip(1)
        .any(|place| place.node.ty().name() == "ElementDefinition")
}
