//! Applies a FHIRPath Patch.

use super::PatchError;
use super::operation::{Change, Operation, operations};
use super::target::Finder;
use super::value::Named;
use crate::base::Limits;
use crate::evaluator::location::{Location, Step};
use crate::model::{Field, FieldInfo, Node, NodeMut, Owned, Storage};

/// A copy of `value`, changed by the FHIRPath Patch in `parameters`. It is not validated.
///
/// # Errors
/// If the patch is malformed, or an operation does not apply.
pub fn patched(
    parameters: Node<'_>,
    value: Node<'_>,
    limits: &Limits,
) -> Result<Owned, PatchError> {
    let mut copy = Owned::copy_of(value);
    apply(parameters, copy.node_mut(), limits).map(|()| copy)
}

/// Changes `draft` in place.
///
/// # Errors
/// If the patch is malformed, or an operation does not apply. `draft` is then half changed, and must be dropped.
pub fn apply(
    parameters: Node<'_>,
    mut draft: NodeMut<'_>,
    limits: &Limits,
) -> Result<(), PatchError> {
    let mut finder = Finder::new(limits);
    for (index, operation) in operations(parameters, limits)?.iter().enumerate() {
        let mut patcher = Patcher {
            root: draft.reborrow(),
            limits,
        };
        patcher
            .run(operation, &mut finder)
            .map_err(|error| error.in_operation(index, operation.kind, operation.path))?;
    }
    Ok(())
}

struct Patcher<'a> {
    root: NodeMut<'a>,
    limits: &'a Limits,
}

impl Patcher<'_> {
    fn run(&mut self, operation: &Operation<'_>, finder: &mut Finder) -> Result<(), PatchError> {
        let (root, Operation { path, ast, .. }) = (self.root.as_node(), operation);
        if root.other().is_some() {
            return Err(unknown_type());
        }
        match operation.change {
            Change::Add { name, value } => {
                let owner = finder.one(root, path, ast)?;
                let node = owner.node(root).ok_or_else(unknown_type)?;
                let named = Named::find(node.ty(), name)?;
                if !named.field.repeats() && node.present() & named.field.bit() != 0 {
                    return Err(PatchError::unfit(format!(
                        "`{name}` has a value and does not repeat: use `replace`"
                    )));
                }
                if !is_extensible(&owner, node) {
                    let message = "this element cannot have an id or extensions";
                    return Err(PatchError::unfit(message));
                }
                self.put(&owner, named, value).map(drop)
            }
            Change::Insert { index, value } => {
                let (owner, field) = finder.list(root, path, ast)?;
                let list = self.put(&owner, Named::whole(field), value)?;
                let last = list.count() - 1;
                within("index", index, last + 1)?;
                shift(list, last, index);
                Ok(())
            }
            Change::Replace { value } => {
                let mut owner = finder.one(root, path, ast)?;
                let Step { field, index } = owner.0.pop().ok_or_else(whole_value)?;
                let values = self.put(&owner, Named::whole(field), value)?;
                if field.repeats() {
                    let last = values.count() - 1;
                    values.swap(index, last);
                    values.truncate(last);
                }
                Ok(())
            }
            Change::Delete => match finder.optional(root, path, ast)? {
                Some(location) => self.delete(location),
                None => Ok(()),
            },
            Change::Move {
                source,
                destination,
            } => {
                let (owner, field) = finder.list(root, path, ast)?;
                let list = self.field(&owner, field)?;
                within("source", source, list.count())?;
                within("destination", destination, list.count())?;
                shift(list, source, destination);
                Ok(())
            }
        }
    }

    fn field(&mut self, owner: &Location, field: &FieldInfo) -> Result<&mut dyn Field, PatchError> {
        let owner = owner.node_mut(self.root.reborrow());
        owner
            .and_then(|owner| owner.into_field(field.index))
            .ok_or_else(unknown_type)
    }

    /// Makes `value` the last of an element's values, and gives those.
    fn put(
        &mut self,
        owner: &Location,
        named: Named,
        value: Node<'_>,
    ) -> Result<&mut dyn Field, PatchError> {
        let node = owner.node_mut(self.root.reborrow());
        named.put(&mut node.ok_or_else(unknown_type)?, value)?;
        let above: usize = owner.0.iter().map(|step| levels(step.field)).sum();
        let room = self
            .limits
            .depth
            .saturating_sub(above + levels(named.field));
        let values = self.field(owner, named.field)?;
        match values.get(values.count() - 1).map_or(0, depth) > room {
            true => Err(PatchError::limit("depth")),
            false => Ok(values),
        }
    }

    /// Also deletes each element around it that is left with nothing in it.
    fn delete(&mut self, mut location: Location) -> Result<(), PatchError> {
        let mut step = location.0.pop().ok_or_else(whole_value)?;
        loop {
            if step.field.storage == Storage::Bare {
                let message = format!("`{}` cannot be left out of its Rust type", step.field.name);
                return Err(PatchError::unfit(message));
            }
            let values = self.field(&location, step.field)?;
            let last = values.count() - 1;
            shift(values, step.index, last);
            values.truncate(last);
            let owner = location.node(self.root.as_node());
            match location.0.pop().filter(|_| owner.is_some_and(is_empty)) {
                Some(outer) if outer.field.storage != Storage::Bare => step = outer,
                _ => return Ok(()),
            }
        }
    }
}

/// A resource is something by its type alone.
pub(super) fn is_empty(node: Node<'_>) -> bool {
    node.present() == 0 && !node.has_value() && !node.ty().is_resource()
}

fn is_extensible(location: &Location, node: Node<'_>) -> bool {
    let last = location
        .0
        .last()
        .filter(|_| node.ty().primitive().is_some());
    last.is_none_or(|step| step.field.variant_of(node.ty()).extensible)
}

/// Moves one item of a list, and keeps the order of the others.
fn shift(list: &mut dyn Field, from: usize, to: usize) {
    (from..to).for_each(|at| list.swap(at, at + 1));
    (to..from).rev().for_each(|at| list.swap(at, at + 1));
}

fn within(part: &str, index: usize, count: usize) -> Result<(), PatchError> {
    match index < count {
        true => Ok(()),
        false => Err(PatchError::unfit(format!(
            "its `{part}` is {index}, which is past the end of the list"
        ))),
    }
}

/// The objects and arrays that JSON opens between an element and a child of it.
fn levels(field: &FieldInfo) -> usize {
    1 + usize::from(field.repeats())
}

fn depth(node: Node<'_>) -> usize {
    let fields = node.fields();
    let below =
        fields.map(|(field, values)| levels(field) + values.iter().map(depth).max().unwrap_or(0));
    below.max().unwrap_or(0)
}

fn unknown_type() -> PatchError {
    PatchError::unfit("the model does not have this resource's type, so use JSON Patch")
}

fn whole_value() -> PatchError {
    PatchError::unfit("the path must name an element, and not the whole resource")
}
