//! Finding and rewriting what points from one resource to another.

use fhir_core::__private::{Node, NodeMut, PrimitiveKind};

/// Gives the new text of a link, or `None` to leave it.
pub type Rewrite<'a> = &'a mut dyn FnMut(&str) -> Option<String>;

/// Calls `found` with each `Reference` in `node`, in the order of the JSON.
pub(super) fn visit<'a>(node: Node<'a>, found: &mut dyn FnMut(Node<'a>)) {
    if node.ty().name() == "Reference" {
        found(node);
    }
    for child in node.fields().flat_map(|(_, field)| field.iter()) {
        if !is_nested_bundle(child) {
            visit(child, found);
        }
    }
}

/// Rewrites each `Reference.reference`.
pub(super) fn rewrite_references(node: NodeMut<'_>, rewrite: Rewrite<'_>) {
    walk(node, &mut |node| rewrite_reference(node, rewrite));
}

/// Rewrites all that the specification has a transaction rewrite. That excludes canonicals, and the
/// URIs that name something and do not locate it.
pub fn rewrite_links(node: NodeMut<'_>, rewrite: Rewrite<'_>) {
    walk(node, &mut |parent| {
        rewrite_reference(parent, rewrite);
        let (ty, present) = (parent.ty(), parent.as_node().present());
        for info in ty.layout().fields_in(present) {
            let is_name = matches!((ty.name(), info.name), ("Extension", "url") | (_, "system"));
            let Some(field) = parent.field(info.index).filter(|_| !is_name) else {
                continue;
            };
            for index in 0..field.count() {
                if let Some(mut value) = field.get_mut(index) {
                    rewrite_primitive(&mut value, rewrite);
                }
            }
        }
    });
}

fn rewrite_primitive(node: &mut NodeMut<'_>, rewrite: Rewrite<'_>) {
    use PrimitiveKind::{Markdown, Oid, Uri, Url, Uuid, Xhtml};
    let mut keeping = |node: &mut NodeMut<'_>, scheme: &str| {
        rewrite_text(node, &mut |old| {
            rewrite(old).filter(|new| new.starts_with(scheme))
        })
    };
    match node.ty().primitive() {
        Some(Uri | Url) => keeping(node, ""),
        Some(Oid) => keeping(node, "urn:oid:"),
        Some(Uuid) => keeping(node, "urn:uuid:"),
        Some(Xhtml) => rewrite_text(node, &mut |div| {
            super::narrative::rewrite_links(div, rewrite)
        }),
        Some(Markdown) => rewrite_text(node, &mut |text| {
            super::markdown::rewrite_links(text, rewrite)
        }),
        _ => {}
    }
}

fn rewrite_reference(node: &mut NodeMut<'_>, rewrite: Rewrite<'_>) {
    if node.ty().name() == "Reference"
        && let Some(mut reference) = node.named("reference").and_then(|field| field.get_mut(0))
    {
        rewrite_text(&mut reference, rewrite);
    }
}

fn rewrite_text(primitive: &mut NodeMut<'_>, rewrite: Rewrite<'_>) {
    if let Some(text) = primitive.as_node().as_str().and_then(rewrite) {
        primitive.set_text(&text);
    }
}

/// Calls `change` with `node` and all that is in it, parents first.
pub(super) fn walk(mut node: NodeMut<'_>, change: &mut dyn FnMut(&mut NodeMut<'_>)) {
    change(&mut node);
    let present = node.as_node().present();
    for info in node.ty().layout().fields_in(present) {
        let Some(field) = node.field(info.index) else {
            continue;
        };
        for index in 0..field.count() {
            if let Some(child) = field
                .get_mut(index)
                .filter(|c| !is_nested_bundle(c.as_node()))
            {
                walk(child, change);
            }
        }
    }
}

/// The references in a Bundle resolve among its own entries, whatever holds it.
fn is_nested_bundle(child: Node<'_>) -> bool {
    child.ty().name() == "Bundle"
}
