//! A value whose type is known only at run time.

use std::any::Any;

use super::{BodyMut, Element, Node, NodeMut};
use crate::model::untyped::Object;
use crate::model::{Slot, Type, blank_slot};

/// An owned resource, element or primitive.
pub struct Owned {
    ty: &'static Type,
    held: OwnedValue,
}

enum OwnedValue {
    Element(Box<dyn Element>),
    Primitive(Box<dyn Slot>),
}

impl Owned {
    /// A value with nothing in it.
    pub fn blank(ty: &'static Type) -> Self {
        let held = match (ty.spec().blank, ty.release()) {
            (Some(blank), _) => OwnedValue::Element(blank()),
            (None, _) if ty.primitive().is_none() => OwnedValue::Element(Box::new(Object::new(ty))),
            (None, Some(release)) => OwnedValue::Primitive((release.blank_primitive)()),
            // A plain Rust type has no extensions, so any type will do for them.
            (None, None) => OwnedValue::Primitive(blank_slot::<String>()),
        };
        Self { ty, held }
    }

    pub fn copy_of(node: Node<'_>) -> Self {
        let mut copy = Self::blank(node.ty());
        copy.node_mut().copy_from(node);
        copy
    }

    pub fn node(&self) -> Node<'_> {
        match &self.held {
            OwnedValue::Element(element) => Node::element(self.ty, &**element),
            OwnedValue::Primitive(slot) => Node::new(self.ty, slot.body()),
        }
    }

    pub fn node_mut(&mut self) -> NodeMut<'_> {
        match &mut self.held {
            OwnedValue::Element(element) => NodeMut::element(self.ty, &mut **element),
            OwnedValue::Primitive(slot) => NodeMut::new(self.ty, BodyMut::Primitive(&mut **slot)),
        }
    }

    /// The struct behind a resource or an element.
    pub fn downcast<T: Any>(self) -> Option<Box<T>> {
        match self.held {
            OwnedValue::Element(element) => (element as Box<dyn Any>).downcast().ok(),
            OwnedValue::Primitive(_) => None,
        }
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
