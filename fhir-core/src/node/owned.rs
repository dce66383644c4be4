//! A value whose type is known only at run time.

use std::any::Any;

use super::{Body, BodyMut, Element, Node, NodeMut};
use crate::primitive::Repr;
use crate::table::Type;

/// An owned resource, element or primitive.
pub struct Owned {
    ty: &'static Type,
    element: Option<Box<dyn Element>>,
    primitive: Repr,
}

impl Owned {
    /// A value with nothing in it.
    pub fn blank(ty: &'static Type) -> Self {
        Self {
            ty,
            element: ty.spec().blank.map(|blank| blank()),
            primitive: Repr::default(),
        }
    }

    pub fn copy_of(node: Node<'_>) -> Self {
        let mut copy = Self::blank(node.ty());
        copy.node_mut().copy_from(node);
        copy
    }

    pub fn node(&self) -> Node<'_> {
        match &self.element {
            Some(element) => Node::element(self.ty, &**element),
            None => Node::new(self.ty, Body::Primitive(&self.primitive)),
        }
    }

    pub fn node_mut(&mut self) -> NodeMut<'_> {
        match &mut self.element {
            Some(element) => NodeMut::element(self.ty, &mut **element),
            None => NodeMut::new(self.ty, BodyMut::Primitive(&mut self.primitive)),
        }
    }

    /// The struct behind a resource or an element.
    pub fn downcast<T: Any>(self) -> Option<Box<T>> {
        (self.element? as Box<dyn Any>).downcast().ok()
    }
}

impl Clone for Owned {
    fn clone(&self) -> Self {
        Self::copy_of(self.node())
    }
}

impl std::fmt::Debug for Owned {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        super::debug(self.node(), f)
    }
}
