//! The difference between two resources, as the operations of a FHIRPath Patch.

use super::apply::is_empty;
use super::value::is_parameter_type;
use crate::base::{printable, shortened};
use crate::model::{FieldInfo, Node, NodeMut, Storage, Type, equal};

/// How far ahead in a list an unchanged item is looked for. Past that, items are compared in place.
const LOOKAHEAD: usize = 64;

/// Why two resources have no patch between them.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct DiffError(String);

impl DiffError {
    pub(super) fn types(from: Node<'_>, to: Node<'_>) -> Self {
        let [from, to] = [from, to].map(|node| printable(&shortened(node.type_name())));
        Self(format!(
            "both resources must be of one type that the model has, and are \"{from}\" and \"{to}\""
        ))
    }

    pub(super) fn unreadable(cause: impl std::fmt::Display) -> Self {
        Self(printable(&format!("the two cannot be compared: {cause}")))
    }
}

/// Fills a blank Parameters with the operations that, applied in order, turn `from` into `to`.
///
/// # Errors
/// If the two are of different types, or of one that the model does not have.
pub fn diff(from: Node<'_>, to: Node<'_>, parameters: NodeMut<'_>) -> Result<(), DiffError> {
    if from.ty() != to.ty() || from.other().is_some() {
        return Err(DiffError::types(from, to));
    }
    let root = match from.ty().is_resource() {
        true => from.type_name(),
        false => "$this",
    };
    Patch(parameters).children(root, from, to);
    Ok(())
}

/// The Parameters that operations are added to.
struct Patch<'a>(NodeMut<'a>);

impl Patch<'_> {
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
            match (&old[..], &new[..]) {
                ([old], [new]) if self.needs_key(info, *old, *new) => {
                    let so_far = from.present() | (to.present() & (info.bit() - 1));
                    let is_alone = so_far == info.bit() && !from.ty().is_resource();
                    self.exchange(path, info, *new, is_alone);
                }
                _ => self.field(path, info, &old, &new),
            }
        }
    }

    /// Whether `replace` would give a choice's new value as parts that could make up several of its types.
    fn needs_key(&self, info: &FieldInfo, old: Node<'_>, new: Node<'_>) -> bool {
        let Some(parameter) = self.0.ty().field("parameter").map(|it| it.variants[0].ty) else {
            return false;
        };
        let is_parts = |ty: &'static Type| whole(parameter, ty).is_none();
        info.choice
            && info.storage != Storage::Bare
            && is_parts(new.ty())
            && info.variants.iter().filter(|it| is_parts(it.ty)).count() > 1
            && (old.ty() != new.ty() || is_empty(new))
            && !equal(old, new)
    }

    /// Deletes a choice's value and adds another by its JSON key. An element that is left with nothing
    /// would be deleted too, so one with no other content has an id meanwhile.
    fn exchange(&mut self, parent: &str, info: &FieldInfo, new: Node<'_>, is_alone: bool) {
        if is_alone {
            self.push("add", parent, Some(("name", "string", "id")), None);
            self.give_text("kept");
        }
        self.push(
            "delete",
            &format!("{parent}.{}", identifier(info.name)),
            None,
            None,
        );
        let key = info.variant_of(new.ty()).key;
        self.push("add", parent, Some(("name", "string", key)), Some(new));
        if is_alone {
            self.push("delete", &format!("{parent}.id"), None, None);
        }
    }

    /// Gives the last operation a string as its value.
    fn give_text(&mut self, text: &str) -> Option<()> {
        let operations = self.0.named("parameter")?;
        let mut last = operations.get_mut(operations.count().checked_sub(1)?)?;
        add_named(&mut last, "part", "value")?
            .add("value", "string")?
            .set_text(text);
        Some(())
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
            let (dropped, added) = next_match(old, new, |a, b| equal(*a, *b));
            let paired = dropped.min(added);
            for (from, to) in old.iter().zip(new).take(paired) {
                self.value(&item(index), *from, *to);
                index += 1;
            }
            for _ in paired..dropped {
                self.push("delete", &item(index), None, None);
            }
            for to in new.iter().take(added).skip(paired) {
                if dropped < old.len() {
                    self.push(
                        "insert",
                        &list,
                        Some(("index", "integer", &index.to_string())),
                        Some(*to),
                    );
                } else {
                    self.push(
                        "add",
                        parent,
                        Some(("name", "string", name_for(info, *to, self.0.ty()))),
                        Some(*to),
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
        // Deleting an element's last child would delete the element.
        let has_parts = to.ty().primitive().is_none() && to.other().is_none() && !is_empty(to);
        if from.ty() == to.ty() && has_parts {
            self.children(path, from, to);
        } else {
            self.push("replace", path, None, Some(to));
        }
    }

    /// Adds an operation. `detail` is the name, the type and the text of one more part.
    fn push(
        &mut self,
        kind: &str,
        path: &str,
        detail: Option<(&str, &str, &str)>,
        value: Option<Node<'_>>,
    ) -> Option<()> {
        let mut operation = add_named(&mut self.0, "parameter", "operation")?;
        for (name, ty, text) in [("type", "code", kind), ("path", "string", path)]
            .into_iter()
            .chain(detail)
        {
            add_named(&mut operation, "part", name)?
                .add("value", ty)?
                .set_text(text);
        }
        fill(&mut operation, "value", value?)
    }
}

/// How many items of each list come before the nearest pair of equal ones. Without one, all of them.
pub(crate) fn next_match<A, B>(
    old: &[A],
    new: &[B],
    equal: impl Fn(&A, &B) -> bool,
) -> (usize, usize) {
    let reach = LOOKAHEAD.min(old.len() + new.len());
    let mut pairs = (0..reach)
        .flat_map(|distance| (0..=distance).map(move |skipped| (skipped, distance - skipped)));
    let is_equal =
        |&(a, b): &(usize, usize)| old.get(a).zip(new.get(b)).is_some_and(|(a, b)| equal(a, b));
    pairs.find(is_equal).unwrap_or((old.len(), new.len()))
}

/// FHIRPath's keywords need delimiters, and a narrative's `div` is one.
fn identifier(name: &str) -> String {
    match fhir_path::is_keyword(name) {
        true => format!("`{name}`"),
        false => name.into(),
    }
}

/// Parts do not say their type, so a choice that is given as parts goes by its JSON key.
fn name_for(field: &FieldInfo, value: Node<'_>, parameters: &Type) -> &'static str {
    let parameter = parameters.field("parameter").map(|it| it.variants[0].ty);
    match parameter.and_then(|parameter| whole(parameter, value.ty())) {
        Some(_) => field.name,
        None => field.variant_of(value.ty()).key,
    }
}

/// The field of a parameter that can hold a value of the type `ty`, and the type that it has there.
fn whole(parameter: &Type, ty: &'static Type) -> Option<(&'static str, &'static str)> {
    let value = parameter.field("value")?;
    match ty.name() {
        name if ty.is_resource() => Some(("resource", name)),
        // Such are `xhtml`, and an `i64` in a release without `integer64`.
        name if ty.primitive().is_some() => Some((
            "value",
            value.variant_named(name).map_or("string", |_| name),
        )),
        name => is_parameter_type(parameter, ty).then_some(("value", name)),
    }
}

/// Adds a parameter, or a part of one, to the field `list`.
fn add_named<'a>(parent: &'a mut NodeMut<'_>, list: &str, name: &str) -> Option<NodeMut<'a>> {
    let mut added = parent.named(list)?.add(0);
    added.set("name", name)?;
    Some(added)
}

/// Adds `node` as a part. A resource or a datatype is given whole. What a parameter cannot hold, such
/// as a backbone element or an extension, is given as a part for each of its children.
fn fill(parent: &mut NodeMut<'_>, name: &str, node: Node<'_>) -> Option<()> {
    let mut part = add_named(parent, "part", name)?;
    let parameter = part.ty();
    let is_own_resource = node.ty().is_resource()
        && node.other().is_none()
        && parameter.field("resource")?.type_named(node.ty().name()) != Some(node.ty());
    if let Some((field, ty)) = whole(parameter, node.ty()).filter(|_| !is_own_resource) {
        part.add(field, ty)?.copy_from(node);
        return Some(());
    }
    node.fields().try_for_each(|(info, field)| {
        field.iter().try_for_each(|child| {
            let name = match whole(parameter, child.ty()) {
                Some(_) => info.name,
                None => info.variant_of(child.ty()).key,
            };
            fill(&mut part, name, child)
        })
    })
}
