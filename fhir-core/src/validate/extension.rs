//! An extension's URL, and whether anything is known of it.

use super::{ElementPlace, Name, Walk, rule};
use crate::base::is_absolute;
use crate::validate::profile;

pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &ElementPlace<'_, 'a>) {
    let is_known = profile::check_extension(walk, place);
    let Some(url) = place.text(Name::Url) else {
        return;
    };
    // Only the parts of a complex extension have bare names.
    if !is_absolute(url) && place.parent.is_some() && place.holder() != "Extension" {
        walk.error(
            &place.place_of(Name::Url),
            rule::EXTENSION_URL,
            Some(url),
            "must be an absolute URL",
        );
    } else if url.contains('|') {
        walk.warn(
            &place.place_of(Name::Url),
            rule::EXTENSION_URL,
            Some(url),
            "should not name a version",
        );
    }
    if !is_known && place.name() == "modifierExtension" {
        let message = "is a modifier extension whose definition is not loaded: it may change what the element means";
        walk.warn(place, rule::MODIFIER_EXTENSION, Some(url), message);
    }
}
