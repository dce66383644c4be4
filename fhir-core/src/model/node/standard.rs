//! `Debug`, `PartialEq` and `Hash`, written once over the tables. They compare text: `4.5` is not `4.50`.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::{Body, Field, Node};

/// Whether two values have the same type and content.
pub fn equal(a: Node<'_>, b: Node<'_>) -> bool {
    if a.ty().name() != b.ty().name() || a.text() != b.text() || a.present() != b.present() {
        return false;
    }
    if let (Some(a), Some(b)) = (a.other(), b.other()) {
        return a == b;
    }
    a.fields().all(|(info, ours)| {
        let theirs = b.field(info.index);
        ours.count() == theirs.count() && ours.iter().zip(theirs.iter()).all(|(a, b)| equal(a, b))
    })
}

/// A hash that agrees with [`equal`].
pub fn hash(node: Node<'_>, mut state: &mut dyn Hasher) {
    node.type_name().hash(&mut state);
    node.text().hash(&mut state);
    for (info, field) in node.fields() {
        state.write_usize(info.index);
        state.write_usize(field.count());
        field.iter().for_each(|value| hash(value, state));
    }
}

/// Shows the fields that have a value, under their JSON keys.
pub fn debug(node: Node<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if let Some(other) = node.other() {
        return fmt::Debug::fmt(other, f);
    }
    let text = node.text();
    if let (Some(text), 0) = (&text, node.present()) {
        let quoted = node
            .ty()
            .primitive()
            .is_some_and(|kind| kind.json() == crate::model::JsonType::String);
        return if quoted {
            write!(f, "{text:?}")
        } else {
            write!(f, "{}", text.escape_debug())
        };
    }
    let mut shown = f.debug_struct(node.ty().name());
    if let (Body::Rich(_), Some(text)) = (node.body(), &text) {
        shown.field("value", text);
    }
    for (info, field) in node.fields() {
        match field.get(0) {
            Some(value) if !info.repeats() => shown.field(info.variant_of(value.ty()).key, &value),
            _ => shown.field(info.name, &DebugList(field)),
        };
    }
    shown.finish()
}

struct DebugList<'a>(&'a dyn Field);

impl fmt::Debug for DebugList<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.iter()).finish()
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug(*self, f)
    }
}
