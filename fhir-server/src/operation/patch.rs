//! The difference between two resources, as the operations of a FHIRPath Patch.

use fhir_core::__private::{FieldInfo, Node, NodeMut, Owned, Type, equal, json, type_of};
use fhir_resources::r5::ParametersParameter;

use crate::json::Object;
use crate::model::set;

/// How far ahead in a list an unchanged item is looked for. Past that, items are compared in place.
const LOOKAHEAD: usize = 64;

/// The Parameters whose operations, applied in order, turn `from` into `to`. Both are of one type.
pub(super) fn patch(from: Node<'_>, to: Node<'_>) -> String {
    let mut patch = Patch(Vec::new());
    patch.children(from.type_name(), from, to);
    Object::resource("Parameters")
        .list("parameter", patch.0)
        .finish()
}

struct Patch(Vec<String>);

impl Patch {
    fn children(&mut self, path: &str, from: Node<'_>, to: Node<'_>) {
        // Deletions come last, so that no element is empty on the way.
        let gone = from
            .fields()
            .filter(|(info, _)| to.present() & info.bit() == 0);
        for (info, _) in to.fields().chain(gone) {
            let (old, new): (Vec<_>, Vec<_>) = (
                from.children(info.index).collect(),
                to.children(info.index).collect(),
            );
            self.field(path, info, &old, &new);
        }
    }

    /// A field that does not repeat is a list of at most one.
    fn field(
        &mut self,
        parent: &str,
        info: &FieldInfo,
        mut old: &[Node<'_>],
        mut new: &[Node<'_>],
    ) {
        let list = format!("{parent}.{}", identifier(info.name));
        let item = |index: usize| {
            if info.repeats() {
                format!("{list}[{index}]")
            } else {
                list.clone()
            }
        };
        // The items before `index` are already those of `to`; `old` is what follows them.
        let mut index = 0;
        loop {
            let (dropped, added) = next_match(old, new);
            let paired = dropped.min(added);
            for (from, to) in old.iter().zip(new).take(paired) {
                self.value(&item(index), *from, *to);
                index += 1;
            }
            for _ in paired..dropped {
                self.push("delete", &item(index), Vec::new());
            }
            for to in new.iter().take(added).skip(paired) {
                if dropped < old.len() {
                    let position = Object::new()
                        .text("name", "index")
                        .raw("valueInteger", &index.to_string());
                    self.push("insert", &list, vec![position.finish(), value(*to)]);
                } else {
                    self.push(
                        "add",
                        parent,
                        vec![text("name", "valueString", info.name), value(*to)],
                    );
                }
                index += 1;
            }
            let (Some(old_rest), Some(new_rest)) = (old.get(dropped + 1..), new.get(added + 1..))
            else {
                return;
            };
            (old, new, index) = (old_rest, new_rest, index + 1);
        }
    }

    fn value(&mut self, path: &str, from: Node<'_>, to: Node<'_>) {
        if equal(from, to) {
            return;
        }
        if from.ty() == to.ty() && to.ty().primitive().is_none() && to.other().is_none() {
            self.children(path, from, to);
        } else {
            self.push("replace", path, vec![value(to)]);
        }
    }

    fn push(&mut self, kind: &str, path: &str, rest: Vec<String>) {
        let parts = [
            text("type", "valueCode", kind),
            text("path", "valueString", path),
        ]
        .into_iter()
        .chain(rest);
        self.0.push(
            Object::new()
                .text("name", "operation")
                .list("part", parts)
                .finish(),
        );
    }
}

/// How many items of each list come before the nearest pair of equal ones. Without one, all of them.
fn next_match(old: &[Node<'_>], new: &[Node<'_>]) -> (usize, usize) {
    let reach = LOOKAHEAD.min(old.len() + new.len());
    let mut pairs = (0..reach)
        .flat_map(|distance| (0..=distance).map(move |skipped| (skipped, distance - skipped)));
    let is_equal = |&(a, b): &(usize, usize)| {
        old.get(a)
            .zip(new.get(b))
            .is_some_and(|(a, b)| equal(*a, *b))
    };
    pairs.find(is_equal).unwrap_or((old.len(), new.len()))
}

/// FHIRPath's keywords need delimiters, and a narrative's `div` is one.
fn identifier(name: &str) -> String {
    let unit = name.strip_suffix('s').unwrap_or(name);
    let is_unit = matches!(
        unit,
        "year" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond"
    );
    match is_unit
        || matches!(
            name,
            "div" | "mod" | "and" | "or" | "xor" | "implies" | "true" | "false"
        ) {
        true => format!("`{name}`"),
        false => name.into(),
    }
}

fn text(name: &str, key: &str, text: &str) -> String {
    Object::new().text("name", name).text(key, text).finish()
}

fn value(node: Node<'_>) -> String {
    let mut part = Owned::blank(type_of::<ParametersParameter>());
    fill(part.node_mut(), "value", node);
    json::to_json(part.node())
}

/// A resource or a datatype is given whole. What a parameter cannot hold, such as a backbone
/// element or an extension, is given as a part for each of its children.
fn fill(mut part: NodeMut<'_>, name: &str, node: Node<'_>) -> Option<()> {
    set(&mut part, &["name"], name);
    let ty: &Type = node.ty();
    if ty.is_resource() {
        let resources = part.ty().field("resource")?.resources?;
        part.named("resource")?
            .add(resources.find(ty.name()).or(resources.other())?)
            .copy_from(node);
        return Some(());
    }
    let wanted = if ty.name() == "xhtml" {
        "string"
    } else {
        ty.name()
    };
    match part
        .ty()
        .field("value")?
        .variants
        .iter()
        .position(|variant| variant.ty.name() == wanted)
    {
        Some(variant) => {
            part.named("value")?.add(variant).copy_from(node);
        }
        None => {
            for (info, field) in node.fields() {
                for child in field.iter() {
                    fill(part.named("part")?.add(0), info.name, child);
                }
            }
        }
    }
    Some(())
}
