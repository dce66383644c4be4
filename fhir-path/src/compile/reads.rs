//! Which elements an expression can look at, so that a reader may pass over the others.
//!
//! It errs towards too much: whatever is not known to need only some elements of a value needs all of it.

use super::{Expr, Op, Shape};
use crate::{Function, Type};

/// The elements that an expression can look at, by the type that has them.
#[derive(Debug, Clone)]
pub struct Reads<T> {
    /// Each type with the index of one of its elements.
    pub fields: Vec<(T, usize)>,
    /// The types whose values are needed with all that is in them.
    pub wholes: Vec<T>,
    /// Whether it cannot be told, so that the whole resource is needed.
    pub everything: bool,
    /// Whether references are followed, which may lead to other entries of a Bundle.
    pub resolves: bool,
    /// Whether the key of a resource or of a reference is asked for.
    pub keys: bool,
}

impl<T> Default for Reads<T> {
    fn default() -> Self {
        Self {
            fields: Vec::new(),
            wholes: Vec::new(),
            everything: false,
            resolves: false,
            keys: false,
        }
    }
}

impl<T: Type> Reads<T> {
    /// Notes that each value of `shape` is needed with all that is in it.
    pub fn whole(&mut self, shape: &Shape<T>) {
        self.everything |= shape.is_open();
        let complex = shape.nodes.iter().filter(|ty| ty.system().is_none());
        self.wholes.extend(complex);
    }

    fn named(&mut self, shape: &Shape<T>, name: &str) {
        self.everything |= shape.is_open();
        let found = |ty: &T| Some((*ty, ty.field_index(name)?));
        self.fields.extend(shape.nodes.iter().filter_map(found));
    }

    /// Notes what a function needs of its input and its arguments, which have `shapes`.
    pub(super) fn call(&mut self, function: Function, shapes: &[Shape<T>]) {
        use Function::*;
        let Some((input, arguments)) = shapes.split_first() else {
            return;
        };
        self.resolves |= function == Resolve;
        self.keys |= matches!(function, GetResourceKey | GetReferenceKey);
        match function {
            Where | Select | Exists | All | Empty | Count | First | Last | Tail | Skip | Take
            | Single | Combine | Iif | Coalesce | RepeatAll | HasValue => {}
            Extension | HasExtension => self.named(input, "url"),
            GetResourceKey => self.named(input, "id"),
            GetReferenceKey if input.nodes.iter().all(|ty| ty.name() == "Reference") => {
                self.named(input, "reference");
                self.named(input, "type");
            }
            _ => self.whole(input),
        }
        if !matches!(function, Select | Combine | Iif | Coalesce | RepeatAll) {
            arguments.iter().for_each(|shape| self.whole(shape));
        }
    }

    /// Notes each element that `expr` names.
    pub(super) fn members(&mut self, expr: &Expr<T>) {
        if let Op::Members(members) = &expr.op {
            for &(ty, field) in members.iter().flat_map(|member| &member.known) {
                self.everything |= ty.is_open();
                self.fields.push((ty, field));
            }
        }
        expr.parts.iter().for_each(|part| self.members(part));
    }

    /// Adds what another expression needs.
    pub fn add(&mut self, other: Self) {
        self.fields.extend(other.fields);
        self.wholes.extend(other.wholes);
        self.everything |= other.everything;
        self.resolves |= other.resolves;
        self.keys |= other.keys;
    }
}
