//! Writes any value as compact JSON.

use fhir_path::Numeral;

use super::write_string;
use crate::model::{
    Body, Field, FieldInfo, JsonType, KeyPrefix, Kind, Layout, Node, PrimitiveKind,
};

/// A resource or an element as an object, and a primitive as its bare value.
pub fn to_json(node: Node<'_>) -> String {
    let mut out = Vec::with_capacity(if node.ty().is_resource() { 2048 } else { 128 });
    append_json(&mut out, node);
    into_text(out)
}

pub fn to_json_pretty(node: Node<'_>) -> String {
    super::indent(&to_json(node))
}

/// The same as [`to_json`], at the end of `out`.
#[inline]
pub fn append_json(out: &mut Vec<u8>, node: Node<'_>) {
    match node.ty().kind() {
        Kind::Primitive(kind) => scalar(out, kind, node),
        _ => object(out, &node),
    }
}

/// An object with this one field.
pub(crate) fn members_to_json(layout: &Layout, field: &dyn Field) -> String {
    let mut out = Vec::new();
    for (info, prefix) in layout.fields.iter().zip(&layout.keys.prefixes) {
        members(&mut out, info, prefix, field);
    }
    close_object(&mut out, 0);
    into_text(out)
}

fn into_text(out: Vec<u8>) -> String {
    String::from_utf8(out).expect("the writer joins only whole strings and ASCII")
}

/// Nodes go by reference here: copying one that a field has just written stalls the processor.
fn object(out: &mut Vec<u8>, node: &Node<'_>) {
    let start = out.len();
    if node.ty().is_resource() {
        if let Some(other) = node.other() {
            return out.extend_from_slice(other.json().as_bytes());
        }
        out.extend_from_slice(b",\"resourceType\":");
        write_string(out, node.ty().name());
    }
    let (layout, mut present) = (node.ty().layout(), node.present());
    while present != 0 {
        let index = present.trailing_zeros() as usize;
        present &= present - 1;
        if let (Some(info), Some(prefix)) =
            (layout.fields.get(index), layout.keys.prefixes.get(index))
        {
            members(out, info, prefix, node.field(index));
        }
    }
    close_object(out, start);
}

/// Every member is written with a comma before it. The first one's becomes the opening brace.
#[inline]
fn close_object(out: &mut Vec<u8>, start: usize) {
    match out.get_mut(start) {
        Some(comma) => *comma = b'{',
        None => out.push(b'{'),
    }
    out.push(b'}');
}

/// A field's `name`, `_name`, or both.
#[inline(always)]
fn members(out: &mut Vec<u8>, info: &FieldInfo, prefix: &KeyPrefix, field: &dyn Field) {
    let Some(first) = &field.get(0) else { return };
    let start = out.len();
    if prefix.length == 0 {
        out.extend_from_slice(info.variant_of(first.ty()).member.as_bytes());
    } else {
        out.extend_from_slice(&prefix.bytes);
        out.truncate(start + usize::from(prefix.length));
    }
    let is_plain = if prefix.repeats {
        out.push(b'[');
        let mut is_plain = plain_value(out, first);
        for index in 1.. {
            let Some(item) = &field.get(index) else { break };
            out.push(b',');
            is_plain &= plain_value(out, item);
        }
        out.push(b']');
        is_plain
    } else {
        plain_value(out, first)
    };
    if !is_plain {
        out.truncate(start);
        with_companions(out, info.variant_of(first.ty()).key, info.repeats(), field);
    }
}

/// Writes a value, unless it is a primitive with more, or less, than its text.
#[inline(always)]
fn plain_value(out: &mut Vec<u8>, node: &Node<'_>) -> bool {
    match (node.body(), node.ty().kind()) {
        (Body::Element(_), _) => object(out, node),
        (Body::Plain(text), Kind::Primitive(kind)) => text_value(out, kind, text),
        (Body::Rich(_), _) => return false,
        _ => append_json(out, *node),
    }
    true
}

#[inline]
fn text_value(out: &mut Vec<u8>, kind: PrimitiveKind, text: &str) {
    if is_literal(kind, text) {
        out.extend_from_slice(text.as_bytes())
    } else {
        write_string(out, text)
    }
}

/// Whether a primitive's text goes without quotes. A number that was given text which is no number
/// keeps them, so that the JSON stays well formed and says what the value holds.
#[inline]
pub(crate) fn is_literal(kind: PrimitiveKind, text: &str) -> bool {
    match kind.json() {
        JsonType::String => false,
        JsonType::Boolean => matches!(text, "true" | "false"),
        JsonType::Number => Numeral::parse(text).is_some(),
    }
}

fn scalar(out: &mut Vec<u8>, kind: PrimitiveKind, node: Node<'_>) {
    match node.text() {
        Some(text) => text_value(out, kind, &text),
        None => out.extend_from_slice(b"null"),
    }
}

/// Whether a primitive needs a `_name` object. One with no value gets it even if it is empty, as
/// nothing else would show that the element is there.
pub(crate) fn needs_companion(node: Node<'_>) -> bool {
    matches!(node.body(), Body::Rich(_)) && (node.has_companion() || !node.has_value())
}

/// How many items the arrays `name` and `_name` have. For a single value each is 0 or 1.
pub(crate) struct Arrays {
    pub(crate) values: usize,
    pub(crate) companions: usize,
}

impl Arrays {
    pub(crate) fn of(field: &dyn Field, repeats: bool) -> Self {
        let (mut arrays, mut ends_early) = (
            Self {
                values: 0,
                companions: 0,
            },
            false,
        );
        for (item, length) in field.iter().zip(1..) {
            let spelling = item.spelling();
            if item.has_value() || (repeats && !spelling.past_values) {
                arrays.values = length;
            }
            if needs_companion(item) || (repeats && spelling.ends_companions) {
                (arrays.companions, ends_early) = (length, spelling.ends_companions);
            }
        }
        if arrays.companions > 0 && !ends_early {
            arrays.companions = field.count();
        }
        arrays
    }
}

#[cold]
fn with_companions(out: &mut Vec<u8>, key: &str, repeats: bool, field: &dyn Field) {
    let arrays = Arrays::of(field, repeats);
    for (prefix, length) in [("", arrays.values), ("_", arrays.companions)] {
        if length == 0 {
            continue;
        }
        out.extend_from_slice(
            [",\"", prefix, key, if repeats { "\":[" } else { "\":" }]
                .concat()
                .as_bytes(),
        );
        for (index, item) in field.iter().take(length).enumerate() {
            out.extend((index > 0).then_some(b','));
            match prefix {
                "" => append_json(out, item),
                _ if needs_companion(item) => object(out, &item),
                _ => out.extend_from_slice(b"null"),
            }
        }
        out.extend(repeats.then_some(b']'));
    }
}
