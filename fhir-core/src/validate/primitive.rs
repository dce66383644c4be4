//! A primitive's format, and what the prose adds to it.

use super::binding::{self, RequiredBinding};
use super::plan::ValuePlan;
use super::{Place, Walk, canonical, content, keys, narrative, rule};
use crate::base::is_id;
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
    if let Err(cause) = kind.check(text, walk.formats)
        && is_refused(walk, place, kind, binding, text, cause)
    {
        return;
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

/// Reports a text that lacks its type's form. If that is no error here, the other rules apply to it.
#[cold]
fn is_refused<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    kind: PrimitiveKind,
    binding: Option<&RequiredBinding>,
    text: &str,
    cause: &str,
) -> bool {
    if text.is_empty() {
        let message = "is an empty string: leave the element out";
        walk.error(place, rule::EMPTY, None, message);
        return binding.is_none() || walk.settings.is_error(&rule::EMPTY.key);
    }
    if let Some(codes) = binding.and_then(|binding| binding.codes) {
        walk.error(place, rule::BINDING, Some(text), codes.expectation(text));
        if walk.settings.is_error(&rule::BINDING.key) {
            return true;
        }
    }
    let is_sound = |piece: &[u8]| str::from_utf8(piece).is_ok_and(is_id);
    let is_only_long = kind == PrimitiveKind::Id && text.as_bytes().chunks(64).all(is_sound);
    let parts = [keys::ID_LENGTH, &keys::format_of(kind)];
    walk.malformed(
        place,
        &parts[usize::from(!is_only_long)..],
        Some(text),
        cause,
    )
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
                walk.malformed(place, &[&keys::format_of(kind)], Some(&text), cause);
            }
        }
        None => {
            let is_empty = place.node.get("extension").is_none();
            if is_empty {
                content::empty(walk, place);
            }
            if let Some(binding) = binding.filter(|_| !is_empty || !walk.settings.is_error("ele-1"))
            {
                binding::check_no_code(walk, place, binding);
            }
        }
    }
}

fn prose<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, text: &str) {
    if text.len() > LONGEST_STRING && text.chars().count() > LONGEST_STRING {
        let kind = place.node.ty().primitive().unwrap_or(PrimitiveKind::String);
        walk.malformed(
            place,
            &[keys::STRING_LENGTH, &keys::format_of(kind)],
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
