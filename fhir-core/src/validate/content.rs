//! Elements that say nothing, or less than they seem to.

use super::plan::ProseRules;
use super::{ElementPlace, Name, Place, Walk, rule};
use crate::validate::rule::Rule;

/// Breaks `ele-1`: the element at `place` has at most an id.
#[cold]
pub(super) fn empty<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    if !walk.has_unread(place) {
        let message = "is empty: all FHIR elements must have a value or children";
        walk.error(place, Rule::invariant("ele-1"), None, message);
    }
}

/// Warns of a concept, a name or a contact point that lacks what gives it its meaning.
#[inline]
pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &ElementPlace<'_, 'a>) {
    use Name::{Coding, Extension, Family, Given, Prefix, Suffix, System, Text, Value};
    let lacks = |names: &[Name]| !names.iter().any(|name| place.has(*name));
    let (rule, message) = match place.plan.role {
        ProseRules::CodeableConcept if lacks(&[Coding, Text]) => {
            (rule::EMPTY_CONCEPT, "has neither a coding nor a text")
        }
        ProseRules::HumanName if lacks(&[Family, Given, Text, Prefix, Suffix]) => {
            (rule::EMPTY_NAME, "has no text and no part of a name")
        }
        ProseRules::ContactPoint if lacks(&[Value]) && place.has(System) => {
            (rule::EMPTY_CONTACT_POINT, "has a system and no value")
        }
        _ => return,
    };
    // An extension may say why it is missing.
    if !place.has(Extension) && !walk.has_unread(place) {
        walk.warn(place, rule, None, message);
    }
}
