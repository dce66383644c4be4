//! A struct's field: `Option<T>`, `Vec<T>` or a bare `T`.
//!
//! These functions are compiled once for each type in the model, so they stay minimal.
#![expect(
    clippy::redundant_pattern_matching,
    clippy::mem_replace_option_with_some,
    reason = "a debug build would compile each of `Option`'s methods for every type"
)]

use super::{Element, Node, NodeMut, Value};
use crate::model::{Shape, Storage};

pub(super) const NONE: &dyn Field = &None::<String>;

/// The values of one field, seen without their Rust type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a FHIR type",
    label = "not a FHIR field",
    note = "a field is `T`, `Option<T>` or `Vec<T>`, where `T` is a FHIR primitive or datatype, `String`, `bool`, \
            `i32`, `u32`, `i64`, or a derived type; for fractions use `Decimal`, which keeps every digit"
)]
pub trait Field: Send + Sync {
    fn shape(&self) -> Shape;
    fn count(&self) -> usize;
    fn get(&self, index: usize) -> Option<Node<'_>>;
    /// Appends a blank value to a list, or replaces a single value with one.
    fn add(&mut self, variant: usize) -> NodeMut<'_>;
    /// The rarer operations. They share one function, as each costs the model a thousand of them.
    fn edit(&mut self, edit: Edit, index: usize) -> Option<NodeMut<'_>>;
}

#[derive(Clone, Copy)]
pub enum Edit {
    Get,
    Truncate,
    SwapWith(usize),
}

impl<'a> dyn Field + 'a {
    #[inline]
    pub fn get_mut(&mut self, index: usize) -> Option<NodeMut<'_>> {
        self.edit(Edit::Get, index)
    }

    /// Drops all but the first `count` values. A bare field keeps its value.
    pub fn truncate(&mut self, count: usize) {
        if count < self.count() {
            self.edit(Edit::Truncate, count);
        }
    }

    /// Exchanges two values of a list.
    pub fn swap(&mut self, a: usize, b: usize) {
        self.edit(Edit::SwapWith(a), b);
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Node<'_>> + use<'_, 'a> {
        (0..self.count()).filter_map(|index| self.get(index))
    }

    /// Drops the values that `keep` refuses, in linear time.
    pub fn retain(&mut self, mut keep: impl FnMut(usize, Node<'_>) -> bool) {
        let mut kept = 0;
        for index in 0..self.count() {
            if self.get(index).is_some_and(|node| keep(index, node)) {
                self.swap(kept, index);
                kept += 1;
            }
        }
        self.truncate(kept);
    }
}

impl<T: Value> Field for Option<T> {
    fn shape(&self) -> Shape {
        Shape {
            storage: Storage::Optional,
            content: T::content(),
        }
    }

    fn count(&self) -> usize {
        matches!(self, Some(_)) as usize
    }

    fn get(&self, index: usize) -> Option<Node<'_>> {
        match self {
            Some(value) if index == 0 => Some(value.node()),
            _ => None,
        }
    }

    fn add(&mut self, variant: usize) -> NodeMut<'_> {
        if matches!(self, Some(_)) {
            self.edit(Edit::Truncate, 0);
        }
        // Forgetting the `None` spares this function the code that drops a value.
        std::mem::forget(std::mem::replace(self, Some(T::blank(variant))));
        match self {
            Some(value) => value.node_mut(),
            None => unreachable!(),
        }
    }

    #[inline(never)]
    fn edit(&mut self, edit: Edit, index: usize) -> Option<NodeMut<'_>> {
        if let Edit::Truncate = edit {
            *self = None;
        }
        match (edit, self) {
            (Edit::Get, Some(value)) if index == 0 => Some(value.node_mut()),
            _ => None,
        }
    }
}

impl<T: Value> Field for Vec<T> {
    fn shape(&self) -> Shape {
        Shape {
            storage: Storage::List,
            content: T::content(),
        }
    }

    fn count(&self) -> usize {
        self.len()
    }

    fn get(&self, index: usize) -> Option<Node<'_>> {
        let values = self.as_slice();
        if index < values.len() {
            Some(values[index].node())
        } else {
            None
        }
    }

    fn add(&mut self, variant: usize) -> NodeMut<'_> {
        // Most lists hold one item, and `push` would make room for four.
        let index = self.len();
        if index == self.capacity() {
            self.reserve_exact(if index == 0 { 1 } else { index });
        }
        self.push(T::blank(variant));
        self.as_mut_slice()[index].node_mut()
    }

    fn edit(&mut self, edit: Edit, index: usize) -> Option<NodeMut<'_>> {
        let count = self.len();
        match edit {
            _ if index >= count => {}
            Edit::Get => return Some(self.as_mut_slice()[index].node_mut()),
            Edit::Truncate => Vec::truncate(self, index),
            Edit::SwapWith(other) if other < count => self.as_mut_slice().swap(index, other),
            Edit::SwapWith(_) => {}
        }
        None
    }
}

impl<T: Value> Field for T {
    fn shape(&self) -> Shape {
        Shape {
            storage: Storage::Bare,
            content: T::content(),
        }
    }

    fn count(&self) -> usize {
        1
    }

    fn get(&self, index: usize) -> Option<Node<'_>> {
        if index == 0 { Some(self.node()) } else { None }
    }

    fn add(&mut self, variant: usize) -> NodeMut<'_> {
        *self = T::blank(variant);
        self.node_mut()
    }

    fn edit(&mut self, edit: Edit, index: usize) -> Option<NodeMut<'_>> {
        match (edit, index) {
            (Edit::Get, 0) => Some(self.node_mut()),
            _ => None,
        }
    }
}

/// Like [`Value::blank_element`], but compiled with the lists' drop code, which has the element's too.
pub trait List {
    fn blank_element() -> Box<dyn Element>;
}

impl<T: Value + Element> List for Vec<T> {
    fn blank_element() -> Box<dyn Element> {
        Box::new(T::blank(0))
    }
}
