//! An Identifier's namespace.

use super::{ElementPlace, Name, Walk, rule};
use crate::base::is_absolute;

pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &ElementPlace<'_, 'a>) {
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
        // The values of this system are the URIs of RFC 3986, so no other text is one of them.
        let message = "must be an absolute URI, such as urn:oid:… or urn:uuid:…, as the system is urn:ietf:rfc:3986";
        walk.error(&at, rule::IDENTIFIER, Some(value), message);
    }
}
