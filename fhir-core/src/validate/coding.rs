//! A code and the system that defines it.

use super::reference::is_absolute;
use super::{CodeQuery, Place, Walk, rule};

/// A Coding, or the unit of a Quantity.
pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let Some((at, system)) = place.get_str("system") else {
        return;
    };
    if !is_absolute(system) && !system.starts_with('#') {
        if !system.contains(' ') {
            walk.error(
                &at,
                rule::CODING_SYSTEM,
                Some(system),
                "must be an absolute URI, such as http://loinc.org",
            );
        }
    } else if system.starts_with("http://hl7.org/fhir/ValueSet/")
        || system.starts_with("http://terminology.hl7.org/ValueSet/")
    {
        walk.error(
            &at,
            rule::CODING_SYSTEM,
            Some(system),
            "is a value set: name the code system that defines the code",
        );
    } else if let Some(terminology) = &walk.settings.terminology
        && let Some((at, code)) = place.get_str("code")
        && terminology(&CodeQuery {
            system: Some(system),
            code,
            value_set: None,
        }) == Some(false)
    {
        walk.error(
            &at,
            rule::TERMINOLOGY,
            Some(code),
            "is not a code of its system",
        );
    }
}
