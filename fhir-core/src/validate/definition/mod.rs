//! Definitions as data: what a conformance or knowledge resource says must agree with itself, and with what it names.

pub(super) mod capability;
pub(super) mod code_system;
mod codes;
pub(super) mod concept_map;
mod expression;
mod library;
pub(super) mod measure;
pub(super) mod measure_report;
pub(super) mod search_parameter;
pub(super) mod structure;
pub(super) mod value_set;

use super::{Place, Walk};
use crate::model::Node;

/// Calls `visit` with each value of the field `name`, and of the same field in those, as deep as the walk goes.
fn each_nested<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    name: &str,
    visit: &mut dyn FnMut(&mut Walk<'a>, &Place<'_, 'a>),
) {
    if walk.depth >= walk.settings.limits.depth {
        return;
    }
    walk.depth += 1;
    for child in place.all(name) {
        visit(walk, &child);
        each_nested(walk, &child, name, visit);
    }
    walk.depth -= 1;
}

/// Whether the extension has the URL `base` and then `name`.
fn is_extension(extension: Node<'_>, base: &str, name: &str) -> bool {
    extension
        .get_str("url")
        .and_then(|url| url.strip_prefix(base))
        == Some(name)
}
