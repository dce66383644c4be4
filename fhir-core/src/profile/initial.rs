//! The values that a profile leaves no choice about, put together for a constructor.

use super::registry::Lookup;
use super::rules::ElementRules;
use super::value::StatedValue;

/// All the fixed values and patterns at an element, and in the children and slices that it requires.
///
/// With a lookup, those of type profiles are added.
pub fn stated(element: &ElementRules, lookup: Option<Lookup<'_>>) -> Option<StatedValue> {
    gather(element, lookup, 0)
}

fn gather(element: &ElementRules, lookup: Option<Lookup<'_>>, links: usize) -> Option<StatedValue> {
    if let Some(fixed) = &element.fixed {
        return Some(StatedValue::clone(fixed));
    }
    let mut value = match &element.pattern {
        Some(pattern) => StatedValue::clone(pattern),
        None => StatedValue::empty(element.only_type()?.ty),
    };
    let profile = element
        .only_profile()
        .filter(|_| links < 4)
        .and_then(|link| lookup?.element(link).ok()?);
    if let Some(linked) = profile.and_then(|profile| gather(profile, lookup, links + 1)) {
        value.merge(&linked);
    }
    for child in &element.children {
        let Some(field) = value.ty.field(child.name()) else {
            continue;
        };
        let shared = gather(child, lookup, links);
        let slices = child.slices().iter().filter(|slice| slice.min > 0);
        let mut items: Vec<StatedValue> = slices
            .filter_map(|slice| gather(slice, lookup, links))
            .collect();
        match shared {
            Some(shared) if items.is_empty() && child.min > 0 => items.push(shared),
            Some(shared) => items.iter_mut().for_each(|item| _ = item.merge(&shared)),
            None => {}
        }
        for item in &items {
            value.add(field, item);
        }
    }
    (value.text.is_some() || !value.fields.is_empty()).then_some(value)
}
