//! An Identifier's namespace.

use super::reference::is_absolute;
use super::{Place, Walk, rule};

pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let Some((at, system)) = place.get_str("system") else {
        return;
    };
    // A URI with a space has been refused for its format.
    if !is_absolute(system) && !system.contains(' ') {
        walk.error(
            &at,
            rule::IDENTIFIER,
            Some(system),
            "must be an absolute URI",
        );
    } else if system == "urn:ietf:rfc:3986"
        && let Some((at, value)) = place.get_str("value")
        && !is_absolute(value)
    {
        let message = "must be an absolute URI, such as urn:oid:… or urn:uuid:…, as the system is urn:ietf:rfc:3986";
        walk.error(&at, rule::IDENTIFIER, Some(value), message);
    }
}
