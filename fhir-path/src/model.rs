//! What the language needs to know about the data that it runs on.

use std::borrow::Cow;

use crate::System;

/// A type of the data model.
pub trait Type: Copy + PartialEq + 'static {
    /// The FHIR name, such as `Patient` or `dateTime`. A backbone element's is its path.
    fn name(self) -> &'static str;

    /// The type that this one specializes.
    fn parent(self) -> Option<Self>;

    /// The type of a primitive's value, or `None` if this is not a primitive.
    fn system(self) -> Option<System>;

    /// Whether a value may have elements that this type does not list, as with `Resource`.
    fn is_open(self) -> bool;

    /// Whether its values hold content that cannot be navigated, beyond the elements listed.
    fn is_opaque(self) -> bool;

    /// The index of the element called `name`. A choice goes by its name without a suffix.
    fn field_index(self, name: &str) -> Option<usize>;

    /// The name of an element, or `None` past the last one.
    fn field_name(self, field: usize) -> Option<&'static str>;

    /// The types that an element's values may have.
    fn field_types(self, field: usize) -> Vec<Self>;

    /// The type called `name` in the model that this type belongs to. A type that the model
    /// names but does not describe is answered by an opaque one.
    fn named(self, name: &str) -> Option<Self>;
}

/// A handle on a resource, an element or a primitive.
pub trait Node: Copy {
    /// The model's types.
    type Type: Type;

    /// The type of this value.
    fn ty(self) -> Self::Type;

    /// The name of this value's type, where the value says more than its [`Type`] does.
    fn type_name<'v>(self) -> &'v str
    where
        Self: 'v,
    {
        self.ty().name()
    }

    /// Bit `i` is set if element `i` has a value.
    fn present(self) -> u128;

    /// The values of an element.
    fn children(self, field: usize) -> impl Iterator<Item = Self>;

    /// How many values an element has.
    fn count(self, field: usize) -> usize;

    /// A primitive's value as FHIR writes it, if it has one.
    fn text<'v>(self) -> Option<Cow<'v, str>>
    where
        Self: 'v;

    /// Whether both handles are on the very same value.
    fn is_same(self, other: Self) -> bool;

    /// What tells this value from every other. Without one, no result about it is kept.
    fn key(self) -> Option<NodeKey> {
        None
    }
}

/// See [`Node::key`].
pub type NodeKey = (usize, usize);

/// A type, and then each type that it specializes.
pub(crate) fn lineage<T: Type>(ty: T) -> impl Iterator<Item = T> {
    std::iter::successors(Some(ty), |ty| ty.parent())
}

pub(crate) fn is_a(ty: impl Type, name: &str) -> bool {
    lineage(ty).any(|ty| ty.name() == name)
}

/// The values of the element called `name`, which the node's type need not have.
pub(crate) fn children_named<N: Node>(node: N, name: &str) -> impl Iterator<Item = N> + use<N> {
    let field = node.ty().field_index(name);
    field
        .map(|field| node.children(field))
        .into_iter()
        .flatten()
}

pub(crate) fn text_named<'v, N: Node + 'v>(node: N, name: &str) -> Option<Cow<'v, str>> {
    children_named(node, name).next()?.text()
}

/// The indices of the bits set in `mask`.
pub(crate) fn fields_in(mut mask: u128) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let field = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(field)
    })
}
