//! Canonical URLs, and references that use them.

use super::{ElementPlace, Name, Place, Walk, reference, rule};
use crate::base::is_absolute;

/// A value of the type `canonical`.
pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, text: &str) {
    let Some(id) = text.strip_prefix('#') else {
        if text.ends_with('|') {
            walk.error(
                place,
                rule::CANONICAL,
                Some(text),
                "must have a version after the \"|\", or no \"|\"",
            );
        } else if !is_absolute(text) {
            walk.warn(
                place,
                rule::CANONICAL,
                Some(text),
                "should be an absolute URL, or \"#\" and the id of a contained resource",
            );
        }
        return;
    };
    match walk.scope.local(id) {
        Some(target) => {
            let allowed = reference::allowed_targets(place);
            reference::check_target(walk, place, allowed, text, target.type_name());
        }
        None if id.is_empty() || !walk.knows_all_contained(place) => {}
        None => walk.error(
            place,
            rule::CANONICAL,
            Some(text),
            "matches no contained resource",
        ),
    }
}

/// The `url` by which others refer to a definition, such as a ValueSet.
pub(super) fn check_identity<'a>(walk: &mut Walk<'a>, resource: &ElementPlace<'_, 'a>) {
    if resource.plan.indices.of(Name::Publisher).is_some()
        && let Some(url) = resource.text(Name::Url)
        && !is_absolute(url)
        && !url.starts_with('#')
    {
        walk.error(
            &resource.place_of(Name::Url),
            rule::CANONICAL,
            Some(url),
            "must be an absolute URL",
        );
    }
}
