//! An extension's URL, and whether anything is known of it.

use super::{ElementPlace, Name, Walk, cross_version, rule};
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
    if !is_known {
        unknown(walk, place, url);
    }
}

/// An extension whose definition is neither loaded nor part of the release.
#[inline]
fn unknown<'a>(walk: &mut Walk<'a>, place: &ElementPlace<'_, 'a>, url: &str) {
    if let Some(element) = cross_version::parse(url) {
        cross_version::check(walk, place, url, element);
    }
    // The rule is off until the user gives it a severity.
    let severities = &walk.settings.severities;
    if !severities.is_empty()
        && severities.contains_key(&*rule::UNKNOWN_EXTENSION.key)
        && is_absolute(url)
    {
        walk.error(
            place,
            rule::UNKNOWN_EXTENSION,
            Some(url),
            "is an extension whose definition is not loaded",
        );
    }
    if place.name() == "modifierExtension" {
        let message = "is a modifier extension whose definition is not loaded: it may change what the element means";
        walk.warn(place, rule::MODIFIER_EXTENSION, Some(url), message);
    }
}
