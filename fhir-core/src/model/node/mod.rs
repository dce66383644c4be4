//! Handles on values of any derived type. The whole engine works through these.

mod field;
mod node_mut;
mod owned;
mod plain;
mod standard;
mod value;

use std::any::Any;
use std::borrow::Cow;

pub use field::{Edit, Field, List};
pub use node_mut::{BodyMut, NodeMut};
pub use owned::Owned;
pub use plain::{CodeIndex, PLAIN_CODE, Plain, Word};
pub use standard::{debug, equal, hash};
pub use value::{Element, IsChoice, Value, mask};

use lean_string::LeanStr;

use crate::model::{FieldInfo, Kind, OtherResource, Slot, Spelling, Type};

/// A resource, an element or a primitive. A choice or a `Resource` enum is the value inside it.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    ty: &'static Type,
    body: Body<'a>,
}

#[derive(Clone, Copy)]
pub enum Body<'a> {
    Element(&'a dyn Element),
    /// A primitive with more, or less, than its text.
    Rich(&'a dyn Slot),
    /// A primitive that is only its text.
    Plain(&'a LeanStr),
    /// A plain Rust `String`.
    Text(&'a str),
    /// A plain `bool` or enum of codes. Its text is shared, so only the value's address tells it from others.
    Word(&'a dyn Word),
    /// A plain integer.
    Integer(&'a (dyn std::fmt::Display + Sync)),
}

impl<'a> Node<'a> {
    #[inline]
    pub fn element(ty: &'static Type, element: &'a dyn Element) -> Self {
        Self {
            ty,
            body: Body::Element(element),
        }
    }

    #[inline]
    pub(crate) fn new(ty: &'static Type, body: Body<'a>) -> Self {
        Self { ty, body }
    }

    #[inline]
    pub fn ty(self) -> &'static Type {
        self.ty
    }

    #[inline]
    pub(crate) fn body(self) -> Body<'a> {
        self.body
    }

    /// The type's name. For an unknown resource, its `resourceType`.
    pub fn type_name(self) -> &'a str {
        self.other()
            .map_or(self.ty.name(), OtherResource::resource_type)
    }

    /// A primitive's value as FHIR writes it. `None` for one that has only an id or extensions.
    #[inline]
    pub fn text(self) -> Option<Cow<'a, str>> {
        match self.body {
            Body::Integer(number) => Some(Cow::Owned(number.to_string())),
            _ => self.as_str().map(Cow::Borrowed),
        }
    }

    /// The same as [`text`](Self::text), but `None` for a plain Rust integer.
    #[inline]
    pub fn as_str(self) -> Option<&'a str> {
        match self.body {
            Body::Rich(repr) => repr.text(),
            Body::Plain(text) => Some(text),
            Body::Text(text) => Some(text),
            Body::Word(word) => Some(word.word()),
            Body::Element(_) | Body::Integer(_) => None,
        }
    }

    /// Whether this is a primitive with a value.
    #[inline]
    pub fn has_value(self) -> bool {
        matches!(self.body, Body::Integer(_)) || self.as_str().is_some()
    }

    /// Whether this is a primitive that was read with `"_name": {}`.
    #[inline]
    pub fn has_empty_companion(self) -> bool {
        matches!(self.body, Body::Rich(repr) if repr.spelling().companion && repr.present() == 0)
    }

    #[inline]
    pub(crate) fn spelling(self) -> Spelling {
        match self.body {
            Body::Rich(repr) => repr.spelling(),
            _ => Spelling::default(),
        }
    }

    /// Whether this is a primitive that has a `_name` object.
    #[inline]
    pub(crate) fn has_companion(self) -> bool {
        matches!(self.body, Body::Rich(repr) if repr.spelling().companion || repr.present() != 0)
    }

    /// Bit `i` is set if field `i` has a value.
    #[inline]
    pub fn present(self) -> u128 {
        match self.body {
            Body::Element(element) => element.present(),
            Body::Rich(repr) => repr.present(),
            Body::Plain(_) | Body::Text(_) | Body::Word(_) | Body::Integer(_) => 0,
        }
    }

    /// The field at `index`. One that the type does not have is empty.
    #[inline]
    pub fn field(self, index: usize) -> &'a dyn Field {
        match self.body {
            Body::Element(element) => element.field(index),
            Body::Rich(repr) => repr.field(index),
            Body::Plain(_) | Body::Text(_) | Body::Word(_) | Body::Integer(_) => field::NONE,
        }
    }

    /// The fields that have a value, in definition order.
    #[inline]
    pub fn fields(self) -> impl Iterator<Item = (&'static FieldInfo, &'a dyn Field)> {
        let mut present = self.present();
        let fields = if present == 0 { &[] } else { self.ty.fields() };
        std::iter::from_fn(move || {
            let index = present.trailing_zeros() as usize;
            present &= present.wrapping_sub(1);
            Some((fields.get(index)?, self.field(index)))
        })
    }

    /// The values of the field at `index`.
    #[inline]
    pub fn children(self, index: usize) -> impl Iterator<Item = Node<'a>> {
        self.field(index).iter()
    }

    /// The values of the field with this FHIR name. It searches the names: hot code keeps the index.
    pub fn all(self, name: &str) -> impl Iterator<Item = Node<'a>> + use<'a> {
        self.ty
            .field(name)
            .map_or(field::NONE, |field| self.field(field.index))
            .iter()
    }

    /// The first value of the field with this FHIR name.
    pub fn get(self, name: &str) -> Option<Node<'a>> {
        self.field(self.ty.field(name)?.index).get(0)
    }

    /// The text of the first value of the field with this FHIR name.
    pub fn get_str(self, name: &str) -> Option<&'a str> {
        self.get(name)?.as_str()
    }

    /// The struct behind a resource or an element.
    pub fn downcast<T: Any>(self) -> Option<&'a T> {
        match self.body {
            Body::Element(element) => (element as &dyn Any).downcast_ref(),
            _ => None,
        }
    }

    /// The value, if it is a resource of a type that the model does not have.
    #[inline]
    pub fn other(self) -> Option<&'a OtherResource> {
        if self.ty.kind() == Kind::Other {
            self.downcast()
        } else {
            None
        }
    }

    /// What tells this value from every other in memory.
    pub fn identity(self) -> Option<NodeIdentity> {
        let address = match self.body {
            Body::Element(element) => std::ptr::from_ref(element).addr(),
            Body::Rich(slot) => std::ptr::from_ref(slot).addr(),
            Body::Plain(text) => std::ptr::from_ref(text).addr(),
            Body::Text(text) => text.as_ptr().addr(),
            // An enum with one code has no size, and may share its neighbour's address.
            Body::Word(word) => {
                let text = word.word().as_ptr().addr();
                return Some(NodeIdentity(std::ptr::from_ref(word).addr(), text));
            }
            Body::Integer(number) => std::ptr::from_ref(number).addr(),
        };
        Some(NodeIdentity(address, std::ptr::from_ref(self.ty).addr()))
    }

    /// Whether both handles are on the very same value, and not merely on equal ones.
    pub fn is_same(self, other: Node<'_>) -> bool {
        self.identity() == other.identity()
    }
}

/// The field that a derived `field` function gives for an index past the last.
pub const NO_FIELD: &dyn Field = field::NONE;

/// The address of a value, and that of its type, since a struct shares its first field's.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct NodeIdentity(pub(crate) usize, pub(crate) usize);
