//! The box in which a `Resource` enum holds each resource.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut};

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use crate::model::{Content, Hold, InBox, Node, NodeMut, Value, node};

/// A resource on the heap, as each variant of `Resource` holds it. It dereferences to the resource, and
/// [`into_inner`](Self::into_inner) takes that out.
///
/// With a `Box`, every crate that holds any resource would compile anew the code that drops and clones
/// all of them. This type leaves that code in the model's crate, which is compiled once.
pub struct Boxed<T: Value>(ManuallyDrop<Option<Box<T>>>);

const EMPTY: &str = "only dropping empties the box";

impl<T: Value> Boxed<T> {
    /// Moves a resource to the heap.
    pub fn new(value: T) -> Self {
        Box::new(value).into()
    }

    /// Takes the resource out.
    pub fn into_inner(mut self) -> T {
        *self.0.take().expect(EMPTY)
    }
}

impl<T: Value> Drop for Boxed<T> {
    #[inline]
    fn drop(&mut self) {
        T::release(&mut self.0);
    }
}

impl<T: Value> Deref for Boxed<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        self.0.as_deref().expect(EMPTY)
    }
}

impl<T: Value> DerefMut for Boxed<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.0.as_deref_mut().expect(EMPTY)
    }
}

impl<T: Value> AsRef<T> for Boxed<T> {
    fn as_ref(&self) -> &T {
        self
    }
}

impl<T: Value> AsMut<T> for Boxed<T> {
    fn as_mut(&mut self) -> &mut T {
        self
    }
}

impl<T: Value> From<T> for Boxed<T> {
    fn from(value: T) -> Self {
        Self::new(value)
    }
}

impl<T: Value> From<Box<T>> for Boxed<T> {
    #[inline]
    fn from(value: Box<T>) -> Self {
        Self(ManuallyDrop::new(Some(value)))
    }
}

impl<T: Value + Default> Default for Boxed<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T: Value> Clone for Boxed<T> {
    #[inline]
    fn clone(&self) -> Self {
        let mut copy = Self::blank(0);
        copy.node_mut().copy_from(self.node());
        copy
    }
}

impl<T: Value> fmt::Debug for Boxed<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        node::debug(self.node(), f)
    }
}

impl<T: Value> PartialEq for Boxed<T> {
    fn eq(&self, other: &Self) -> bool {
        node::equal(self.node(), other.node())
    }
}

impl<T: Value> Eq for Boxed<T> {}

impl<T: Value> Hash for Boxed<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        node::hash(self.node(), state);
    }
}

impl<T: Value + Serialize> Serialize for Boxed<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::serialize(self, serializer)
    }
}

impl<'de, T: Value + Deserialize<'de>> Deserialize<'de> for Boxed<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(Self::new)
    }
}

impl<T: Value> Value for Boxed<T> {
    const NAME: &'static str = T::NAME;
    const FIELDS: &'static str = T::FIELDS;
    const CODES: &'static str = T::CODES;
    const RELEASE: &'static str = T::RELEASE;
    const BINDINGS: &'static [(usize, &'static str)] = T::BINDINGS;
    type Hold = InBox;

    #[inline]
    fn content() -> Content {
        T::content()
    }

    #[inline]
    fn blank(_: usize) -> Self {
        Self(ManuallyDrop::new(Some(T::blank_box())))
    }

    #[inline]
    fn node(&self) -> Node<'_> {
        T::node(self)
    }

    #[inline]
    fn node_mut(&mut self) -> NodeMut<'_> {
        T::node_mut(self)
    }
}

impl<T: Value> Hold<Boxed<T>> for InBox {
    type Inner = T;

    fn wrap(inner: T) -> Boxed<T> {
        Boxed::new(inner)
    }

    fn unwrap(held: Boxed<T>) -> T {
        held.into_inner()
    }

    fn inner_mut(held: &mut Boxed<T>) -> &mut T {
        held
    }
}
