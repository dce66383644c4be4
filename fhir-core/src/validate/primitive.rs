//! A primitive's format, and what the prose adds to it.

use super::binding::{self, RequiredBinding};
use super::plan::ValuePlan;
use super::{Place, Walk, canonical, content, narrative, rule};
use crate::model::PrimitiveKind;

/// The most characters that a string may have.
pub(super) const LONGEST_STRING: usize = 1024 * 1024;

#[inline(never)]
pub(super) fn check<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    kind: PrimitiveKind,
    slot: Option<&'static ValuePlan>,
) {
    if place.node.has_empty_companion() && place.node.has_value() && !walk.has_unread(place) {
        let message = format!(
            "has an empty \"_{}\" object: leave it out",
            slot.map_or("", |slot| slot.variant.key)
        );
        walk.error(place, rule::EMPTY, None, message);
    }
    if kind == PrimitiveKind::Xhtml
        && let Some(extension) = place.get("extension")
    {
        walk.error(
            &extension,
            rule::CARDINALITY,
            None,
            "is not allowed on XHTML",
        );
    }
    let binding = slot.and_then(|slot| slot.binding.as_ref());
    let Some(text) = place.node.as_str() else {
        return without_text(walk, place, kind, binding);
    };
    if binding.is_some_and(|binding| binding.lists(text)) {
        return;
    }
    if text.is_empty() {
        return walk.error(
            place,
            rule::EMPTY,
            None,
            "is an empty string: leave the element out",
        );
    }
    if let Err(cause) = kind.check(text, walk.formats) {
        return match binding.and_then(|binding| binding.codes) {
            Some(codes) => walk.error(place, rule::BINDING, Some(text), codes.expectation(text)),
            None => walk.error(place, rule::FORMAT, Some(text), cause),
        };
    }
    match kind {
        PrimitiveKind::String | PrimitiveKind::Markdown => prose(walk, place, text),
        PrimitiveKind::Uri | PrimitiveKind::Url => uri(walk, place, text),
        PrimitiveKind::Canonical => {
            uri(walk, place, text);
            canonical::check(walk, place, text);
        }
        PrimitiveKind::Xhtml => narrative::check(walk, place, text),
        _ => {}
    }
    if let Some(binding) = binding {
        binding::check_code(walk, place, binding, text);
    }
}

/// A plain Rust integer, or a primitive with no value.
#[cold]
fn without_text<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    kind: PrimitiveKind,
    binding: Option<&RequiredBinding>,
) {
    match place.node.text() {
        Some(text) => {
            if let Err(cause) = kind.check(&text, walk.formats) {
                walk.error(place, rule::FORMAT, Some(&text), cause);
            }
        }
        None if place.node.get("extension").is_none() => content::empty(walk, place),
        None => {
            if let Some(binding) = binding {
                binding::check_no_code(walk, place, binding);
            }
        }
    }
}

fn prose<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, text: &str) {
    if text.len() > LONGEST_STRING && text.chars().count() > LONGEST_STRING {
        walk.error(
            place,
            rule::FORMAT,
            None,
            "is longer than the 1,048,576 characters that a string may have",
        );
    }
    // The specification says only SHOULD NOT of the next two faults.
    if text
        .bytes()
        .any(|byte| byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r'))
    {
        walk.warn(
            place,
            rule::CONTROL_CHARACTER,
            Some(text),
            "holds a control character, which XML cannot carry",
        );
    } else if text.bytes().all(|byte| byte <= b' ') {
        walk.warn(
            place,
            rule::WHITESPACE,
            None,
            "is only white space: leave the element out",
        );
    }
}

fn uri<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, text: &str) {
    if text.starts_with('#') {
        return walk.scope.mark_local(text);
    }
    walk.scope.mark_link(text);
    if text.starts_with('h') {
        return;
    }
    // A canonical URL may end in `|version`, and any URI in a fragment.
    let name = text.split(['|', '#']).next().unwrap_or(text);
    let message = if name.starts_with("oid:") || name.starts_with("uuid:") {
        "must start with \"urn:\""
    } else if name.starts_with("urn:uuid:")
        && PrimitiveKind::Uuid.check(name, walk.formats).is_err()
    {
        "must have a UUID in lower case after \"urn:uuid:\", such as 53fefa32-fcbb-4ff8-8a92-55ee120877b7"
    } else if name.starts_with("urn:oid:") && PrimitiveKind::Oid.check(name, walk.formats).is_err()
    {
        "must have an OID after \"urn:oid:\", such as 2.16.840.1"
    } else {
        return;
    };
    walk.error(place, rule::URI, Some(text), message);
}
