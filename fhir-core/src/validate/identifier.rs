//! An Identifier's namespace.

use super::reference::is_absolute;
use super::{Element, Name, Walk, rule};

pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &Element<'_, 'a>) {
    let Some(system) = place.text(Name::System) else {
        return;
    };
    // A URI with a space has been refused for its format.
    if !is_absolute(system) && !system.contains(' ') {
        walk.error(
            &place.place_of(Name::System),
            rule::IDENTIFIER,
            Some(system),
            "must be an absolute URI",
        );
    } else if system == "urn:ietf:rfc:3986"
        && let Some((at, value)) = place.get_str("value")
        && !is_absolute(value)
    {
        // The specification says only that a URI takes this system, and not the reverse.
        let message = "should be an absolute URI, such as urn:oid:… or urn:uuid:…, as the system is urn:ietf:rfc:3986";
        walk.warn(&at, rule::IDENTIFIER, Some(value), message);
    }
}
