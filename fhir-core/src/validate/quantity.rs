//! Quantities: the two profiles that the base definitions use, and the ends of a Range.

use super::plan::ValuePlan;
use super::{ElementPlace, Name, Place, Walk, coding, rule};
use crate::validate::rule::Rule;

pub(super) fn check<'a>(
    walk: &mut Walk<'a>,
    place: &ElementPlace<'_, 'a>,
    slot: Option<&'static ValuePlan>,
) {
    coding::check(walk, place);
    let node = place.node;
    for profile in slot.iter().flat_map(|slot| &slot.variant.profiles) {
        let (key, message) = match profile.strip_prefix(crate::base::CORE) {
            Some("SimpleQuantity") if place.has(Name::Comparator) => (
                "sqty-1",
                "is a SimpleQuantity, on which the comparator is not used",
            ),
            Some("MoneyQuantity")
                if (node.get("value").is_some()
                    && node.get("code").is_none()
                    && !walk.has_unread(place))
                    || node
                        .get_str("system")
                        .is_some_and(|system| system != "urn:iso:std:iso:4217") =>
            {
                (
                    walk.release.differences.money_quantity_key,
                    "is a MoneyQuantity, whose value needs a code of the system urn:iso:std:iso:4217",
                )
            }
            _ => continue,
        };
        walk.error(place, Rule::invariant(key), None, message);
    }
}

pub(super) fn range<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let system = |end| place.node.get(end)?.get_str("system");
    if system("low")
        .zip(system("high"))
        .is_some_and(|(low, high)| low != high)
    {
        walk.warn(
            place,
            rule::RANGE_UNITS,
            None,
            "has ends in different systems of units, which cannot be compared",
        );
    }
}
